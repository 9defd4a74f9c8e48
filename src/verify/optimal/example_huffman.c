/* The preconditions of the builder's entries can be met, one after the other, and it succeeds. */
#include "base/weight.h"
#include "huffman/builder.h"
#include "huffman/pad.h"

/* Two symbols of one weight, in three digits. A GMP weight has no literal, so it is given. */
/*@ requires weight: value(one) == 1;
    terminates \true;
    assigns \nothing;
    ensures succeeds: \result != 0;
*/
bool WEIGHTED(example_huffman)(hli_weight one)
{
    hli_weight weight[2] = {one, one}, leaf[2], inner[2];
    int32_t order[2], leaves_in[5], slots[6];
    uint32_t length[2];
    int64_t start[2];
    uint8_t digit[4];
    struct hli_arena arena;
    struct hli_shape shape = hli_pad((struct hli_shape){2, 3, 0, 0, order, leaves_in, length});
    struct hli_workspace space = {shape, {leaf, inner, &arena, true}, {0}};
    struct hli_words code = {2, 3, length, start, digit};
    //@ assert first: total(&weight[0], 0) == 0 && total(&weight[0], 1) == 1;
    //@ assert both: total(&weight[0], 2) == 2;
    //@ assert memory: huffman_memory(space, &weight[0]);
    bool built = WEIGHTED(hli_huffman_lengths)(space, weight) /*@ ghost (length, 1) */;
    //@ assert built: built != 0;
    //@ ghost lemma_digits_within(length, 2, 2);
    //@ assert room: spelling_memory(code, &slots[0], shape, &weight[0]);
    WEIGHTED(hli_huffman_words)(code, space, slots, false) /*@ ghost (weight, code) */;
    return built;
}
