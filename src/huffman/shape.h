/*
 * The shape of Huffman's tree, apart from its weights. Nodes leave the queues one by one, and each
 * `arity` of them become the children of the next inner node. The first inner node is short of
 * `padding` children. They stand for leaves of weight zero, and make the tree come out full.
 */
#ifndef HUFFLAB_HUFFMAN_SHAPE_H
#define HUFFLAB_HUFFMAN_SHAPE_H

#include "verify/lemmas/permutation.h"

struct hli_shape {
    uint32_t leaves, arity, inners, padding;
    int32_t *order;     /* the symbols, lightest first */
    int32_t *leaves_in; /* leaves_in[k] of the first k nodes to leave the queues are leaves */
    uint32_t *length;   /* by symbol */
};

/*@
  // The counts make a full tree. Only a lone symbol has no real sibling.
  predicate padded(struct hli_shape shape) =
    1 <= shape.inners <= shape.leaves <= MAX_SYMBOLS && 2 <= shape.arity <= MAX_ARITY &&
    shape.leaves + shape.padding == shape.inners * (shape.arity - 1) + 1 &&
    (shape.padding <= shape.arity - 2 || (shape.leaves == 1 && shape.padding == shape.arity - 1));

  // How many nodes are children of the first j inner nodes.
  logic integer nodes_under(struct hli_shape shape, integer j) =
    j <= 0 ? 0 : shape.arity * j - shape.padding;
*/

/* Gives the leaves in places `from` to `to` their length. */
/*@ requires range: 0 <= from <= to <= shape.leaves;
    requires memory: \valid_read(shape.order + (0 .. shape.leaves - 1)) &&
      \valid(shape.length + (0 .. shape.leaves - 1));
    requires order: is_order(shape.order, shape.leaves);
    terminates \true;
    assigns shape.length[0 .. shape.leaves - 1];
    ensures set: \forall integer k; from <= k < to ==> shape.length[shape.order[k]] == depth;
    ensures kept: \forall integer k; 0 <= k < from || to <= k < shape.leaves ==>
      shape.length[shape.order[k]] == \old(shape.length[shape.order[k]]);
*/
void hli_set_lengths(struct hli_shape shape, int64_t from, int64_t to, uint32_t depth);

#endif
