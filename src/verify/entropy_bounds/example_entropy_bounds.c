/* The preconditions of the entropy bounds can be met. */
#include "huffman/pad.h"
#include "verify/entropy_bounds/statement.h"

/*@ terminates \true;
    assigns \nothing;
*/
void example_entropy_limit(void)
{
    hli_weight weight[2] = {3, 1};
    uint32_t length[2] = {1, 1};
    int64_t start[2] = {0, 1};
    uint8_t digit[2] = {0, 1};
    struct hli_words code = {2, 2, length, start, digit};
    //@ assert words: digit_of(code, 0, 0) == 0 && digit_of(code, 1, 0) == 1;
    //@ assert first: total(&weight[0], 0) == 0 && total(&weight[0], 1) == 3;
    //@ assert both: total(&weight[0], 2) == 4;
    theorem_entropy_limit(code, weight);
}

/* Three symbols, one of which never occurs. */
/*@ terminates \true;
    assigns \nothing;
    ensures succeeds: \result != 0;
*/
bool example_entropy_bounds(void)
{
    hli_weight weight[3] = {3, 0, 1}, leaf[3], inner[3];
    int32_t order[3], leaves_in[7];
    uint32_t length[3], scratch[3];
    struct hli_arena arena;
    struct hli_shape shape = hli_pad((struct hli_shape){3, 2, 0, 0, order, leaves_in, length});
    struct hli_workspace space = {shape, {leaf, inner, &arena, true}, {0}};
    //@ assert first: total(&weight[0], 0) == 0 && total(&weight[0], 1) == 3;
    //@ assert all: total(&weight[0], 2) == 3 && total(&weight[0], 3) == 4;
    //@ assert strict: weight[0] > 0 && weight[2] > 0 && two_occur(&weight[0], 3);
    //@ assert memory: huffman_memory(space, &weight[0]);
    return theorem_entropy_bounds(space, weight, scratch);
}
