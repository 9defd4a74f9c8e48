/* The sizes of Huffman's tree. This is inline because a call is a tenth of a small code's time. */
#ifndef HUFFLAB_HUFFMAN_PAD_H
#define HUFFLAB_HUFFMAN_PAD_H

#include "huffman/shape.h"

/* Fills in `inners` and `padding`. */
/*@ requires sizes: 1 <= shape.leaves <= MAX_SYMBOLS && 2 <= shape.arity <= MAX_ARITY;
    terminates \true;
    assigns \nothing;
    ensures padded: padded(\result);
    ensures rest: \result.leaves == shape.leaves && \result.arity == shape.arity &&
      \result.order == shape.order && \result.leaves_in == shape.leaves_in &&
      \result.length == shape.length;
*/
static inline struct hli_shape hli_pad(struct hli_shape shape)
{
    shape.inners = shape.leaves == 1 ? 1 : (shape.leaves - 2) / (shape.arity - 1) + 1;
    shape.padding = shape.inners * (shape.arity - 1) + 1 - shape.leaves;
    return shape;
}

#endif
