/* How far the merge has got in its two queues, and its record of that. */
#ifndef HUFFLAB_HUFFMAN_FRONT_H
#define HUFFLAB_HUFFMAN_FRONT_H

#include "huffman/merge.h"

struct front {
    int64_t a, b;    /* how many leaves, and how many inner nodes, have left the queues */
    hli_weight last; /* the weight of the latest to leave */
    hli_weight sum;  /* that, plus the weights of its siblings so far */
};

/*@
  // With j inner nodes made, `last` lies between the weights that have left and those that wait.
  predicate divides(struct hli_queues queues, integer leaves, integer j, integer a, integer b,
                    integer last) =
    0 <= a <= leaves && 0 <= b <= j && last >= 0 &&
    (0 < a ==> value(queues.leaf[a - 1]) <= last) &&
    (0 < b ==> value(queues.inner[b - 1]) <= last) &&
    (a < leaves ==> last <= value(queues.leaf[a])) && (b < j ==> last <= value(queues.inner[b]));

  predicate is_front(struct hli_shape shape, struct hli_queues queues, integer j, struct front f) =
    divides(queues, shape.leaves, j, f.a, f.b, value(f.last));

  predicate recorded(struct hli_shape shape, integer a, integer b) =
    shape.leaves_in[a + b] == a && counts_leaves(shape.leaves_in, a + b);

  logic integer dequeued(struct hli_queues queues, integer a, integer b) =
    total(queues.leaf, a) + total(queues.inner, b);
*/

/*@ requires memory: 1 <= k && 0 <= a <= MAX_SYMBOLS && \valid(leaves_in + k);
    requires counts: counts_leaves(leaves_in, k - 1) && 0 <= a - leaves_in[k - 1] <= 1;
    terminates \true;
    assigns leaves_in[k];
    ensures counts: counts_leaves(leaves_in, k) && leaves_in[k] == a;
*/
static inline void record(int32_t *leaves_in, int64_t k, int64_t a)
{
    //@ assert earlier: \forall integer q; 0 <= q < k ==> 0 <= a - leaves_in[q] <= k - q;
    leaves_in[k] = (int32_t)a;
    //@ assert kept: \forall integer q; 0 <= q < k ==> leaves_in[q] == \at(leaves_in[q], Pre);
}

#endif
