/* The public function for 64-bit weights: all that lies between it and the proved builder. */
#include "base/sort_plan.h"
#include "huffman/pad.h"
#include "huffman/workspace.h"

_Static_assert(HL_MAX_SYMBOLS == MAX_SYMBOLS && HL_MAX_ARITY == MAX_ARITY,
               "the public limits are the proved ones");

/* Two arrays of weights, `order`, and `leaves_in` with its odd entry rounded up to 8 bytes. */
size_t hl_huffman_workspace(size_t count)
{
    return 2 * count * sizeof(hli_weight) + (3 * count + 2) / 2 * 2 * sizeof(int32_t);
}

hl_status hli_check_sizes(size_t count, unsigned arity)
{
    if (count == 0 || arity < 2 || arity > MAX_ARITY)
        return HL_BAD_ARGUMENT;
    return count > MAX_SYMBOLS || count > SIZE_MAX / 64 ? HL_TOO_LARGE : HL_OK;
}

inline struct hli_workspace hli_workspace_in(uint32_t *lengths, uint32_t count, uint32_t arity,
                                             hl_ties ties, void *memory)
{
    hli_weight *leaf = memory, *inner = leaf + count;
    int32_t *order = (int32_t *)(inner + count), *leaves_in = order + count;
    return (struct hli_workspace){
        .shape = hli_pad((struct hli_shape){count, arity, 0, 0, order, leaves_in, lengths}),
        .queues = {leaf, inner, NULL, ties == HL_TIES_MIN_VARIANCE},
    };
}

inline void hli_presort(struct hli_workspace *space, const uint64_t *weights)
{
    struct hli_ranking sorted = {space->queues.leaf, space->shape.order};
    struct hli_ranking scratch = {space->queues.inner, space->shape.leaves_in};
    space->plan = hli_plan_sort(sorted, space->shape.length, weights, space->shape.leaves, scratch);
}

hl_status hl_huffman_lengths(uint32_t *lengths, const uint64_t *weights, size_t count,
                             unsigned arity, hl_ties ties, void *workspace)
{
    hl_status status = hli_check_sizes(count, arity);
    if (status != HL_OK)
        return status;
    struct hli_workspace space = hli_workspace_in(lengths, (uint32_t)count, arity, ties, workspace);
    hli_presort(&space, weights);
    return hli_huffman_lengths(space, weights) ? HL_OK : HL_TOO_LARGE;
}
