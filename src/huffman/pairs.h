/*
 * A short cut for the merge of a binary code, with ties to the leaf. A processor cannot guess which
 * queue comes next, and a wrong guess is slow. So two nodes are dequeued at once: by arithmetic, or
 * with no comparison if both are known to come from one queue.
 */
#ifndef HUFFLAB_HUFFMAN_PAIRS_H
#define HUFFLAB_HUFFMAN_PAIRS_H

#include "huffman/front.h"
#include "verify/lemmas/totals.h"

/*
 * Which queue the next nodes come from. EITHER means that each holds enough to give them all, and
 * UNKNOWN that there is no short cut.
 */
enum supply { UNKNOWN, LEAVES, INNERS, EITHER };

/* Inner nodes are made this many at a time, from one supply. */
enum { BATCH = 4, BATCH_CHILDREN = 2 * BATCH };

/*@
  // With a leaves and b inner nodes gone, the next `count` nodes can come from `supply`.
  predicate gives(struct hli_shape shape, struct hli_queues queues, integer j, integer a, integer b,
                  integer supply, integer count) =
    shape.arity == 2 && shape.padding == 0 && a + b == 2 * j &&
    ((supply == LEAVES && a + count <= shape.leaves && b < j &&
      value(queues.leaf[a + count - 1]) <= value(queues.inner[b])) ||
     (supply == INNERS && b + count <= j &&
      (a == shape.leaves || value(queues.inner[b + count - 1]) < value(queues.leaf[a]))) ||
     (supply == EITHER && a + count <= shape.leaves && b + count <= j));

  // The counts went from those of `from` to a and b, by taking two nodes from `supply`.
  predicate drew_two(integer supply, struct front from, integer a, integer b) =
    a + b == from.a + from.b + 2 && from.a <= a <= from.a + 2 &&
    (supply == LEAVES ==> b == from.b) && (supply == INNERS ==> a == from.a);
*/

/*@ requires front: 0 <= j <= MAX_SYMBOLS && 0 <= front.a <= MAX_SYMBOLS && 0 <= front.b <= j &&
      front.a + front.b == nodes_under(shape, j);
    terminates \true;
    assigns \nothing;
    ensures known: \result != UNKNOWN ==> gives(shape, queues, j, front.a, front.b, \result, 2);
*/
static inline enum supply supply_of_two(struct hli_shape shape, struct hli_queues queues, int64_t j,
                                        struct front front)
{
    if (shape.arity != 2 || shape.padding != 0 || !queues.leaf_first)
        return UNKNOWN;
    return front.a + 2 <= shape.leaves && front.b + 2 <= j ? EITHER : UNKNOWN;
}

/* Where weights are tied, long runs come from one queue. */
/*@ requires queues: merge_memory(shape, queues) && queues_sorted(queues, shape.leaves, j);
    requires front: is_front(shape, queues, j, front) && j < shape.leaves &&
      front.a + front.b == nodes_under(shape, j);
    terminates \true;
    assigns \nothing;
    ensures known: \result != UNKNOWN ==>
      gives(shape, queues, j, front.a, front.b, \result, BATCH_CHILDREN);
*/
static inline enum supply supply_of_batch(struct hli_shape shape, struct hli_queues queues,
                                          int64_t j, struct front front)
{
    if (shape.arity != 2 || shape.padding != 0 || !queues.leaf_first)
        return UNKNOWN;
    int64_t a = front.a, b = front.b, last_a = a + BATCH_CHILDREN - 1;
    int64_t last_b = b + BATCH_CHILDREN - 1;
    if (last_a < shape.leaves && b < j && !WEIGHT_LESS(queues.inner[b], queues.leaf[last_a]))
        return LEAVES;
    if (last_b < j && (a == shape.leaves || WEIGHT_LESS(queues.inner[last_b], queues.leaf[a])))
        return INNERS;
    return last_a < shape.leaves && last_b < j ? EITHER : UNKNOWN;
}

struct pair {
    int64_t a, b;          /* as in the front, when both nodes have left */
    int64_t halfway;       /* `a` when the first has */
    hli_weight one, other; /* their weights, in either order */
};

/* The two lightest nodes that wait. */
/*@ requires queues: merge_memory(shape, queues) && queues_sorted(queues, shape.leaves, j);
    requires front: is_front(shape, queues, j, front) && j < shape.leaves;
    requires waiting: gives(shape, queues, j, front.a, front.b, supply, 2);
    terminates \true;
    assigns \nothing;
    ensures supply: drew_two(supply, front, \result.a, \result.b);
    ensures halfway: 0 <= \result.halfway - front.a <= 1 && 0 <= \result.a - \result.halfway <= 1;
    ensures heavier: value(front.last) <= \min(value(\result.one), value(\result.other));
    ensures front: divides(queues, shape.leaves, j, \result.a, \result.b,
                           \max(value(\result.one), value(\result.other)));
    ensures weight: dequeued(queues, \result.a, \result.b) ==
      dequeued(queues, front.a, front.b) + value(\result.one) + value(\result.other);
*/
static inline struct pair lightest_two(struct hli_queues queues, struct front front,
                                       enum supply supply)
/*@ ghost (struct hli_shape shape, int64_t j) */
{
    int64_t a = front.a, b = front.b;
    //@ ghost lemma_total_next(queues.leaf, a);
    //@ ghost lemma_total_next(queues.leaf, a + 1);
    //@ ghost lemma_total_next(queues.inner, b);
    //@ ghost lemma_total_next(queues.inner, b + 1);
    if (supply == LEAVES)
        return (struct pair){a + 2, b, a + 1, queues.leaf[a], queues.leaf[a + 1]};
    if (supply == INNERS)
        return (struct pair){a, b + 2, a, queues.inner[b], queues.inner[b + 1]};

    hli_weight leaf = queues.leaf[a], next_leaf = queues.leaf[a + 1];
    hli_weight inner = queues.inner[b], next_inner = queues.inner[b + 1];
    //@ assert sorted: value(leaf) <= value(next_leaf) && value(inner) <= value(next_inner);
    /* Each leaf has one rival for a place among the two lightest. */
    bool leaf_loses = WEIGHT_LESS(next_inner, leaf), next_loses = WEIGHT_LESS(inner, next_leaf);
    bool inner_first = WEIGHT_LESS(inner, leaf);
    return (struct pair){a + !leaf_loses + !next_loses, b + leaf_loses + next_loses,
                         a + !inner_first, leaf_loses ? next_inner : leaf,
                         next_loses ? inner : next_leaf};
}

/* Two turns of dequeue_lightest. It is inlined with a constant `supply`, and then has no branch. */
/*@ requires queues: merge_memory(shape, queues) && queues_sorted(queues, shape.leaves, j);
    requires front: is_front(shape, queues, j, front) && recorded(shape, front.a, front.b);
    requires waiting: gives(shape, queues, j, front.a, front.b, supply, 2) && j < shape.leaves;
    requires fits: fits(total(queues.leaf, shape.leaves)) &&
      dequeued(queues, front.a, front.b) == total(queues.inner, j);
    terminates \true;
    assigns shape.leaves_in[front.a + front.b + 1 .. front.a + front.b + 2];
    ensures front: is_front(shape, queues, j, \result) && recorded(shape, \result.a, \result.b);
    ensures supply: drew_two(supply, front, \result.a, \result.b);
    ensures sum:
      dequeued(queues, \result.a, \result.b) == total(queues.inner, j) + value(\result.sum);
    ensures least: times(value(front.last), 2) <= value(\result.sum);
    ensures most: value(\result.last) <= value(\result.sum) <= times(value(\result.last), 2);
*/
static inline struct front dequeue_two(struct hli_shape shape, struct hli_queues queues, int64_t j,
                                       struct front front, enum supply supply)
{
    struct pair pair = lightest_two(queues, front, supply) /*@ ghost (shape, j) */;
    //@ ghost lemma_total_grows(queues.leaf, pair.a, shape.leaves);
    //@ ghost lemma_total_grows(queues.inner, pair.b, j);
    hli_weight last = WEIGHT_LESS(pair.one, pair.other) ? pair.other : pair.one;
    hli_weight sum = WEIGHT_ADD(queues.arena, pair.one, pair.other);
    record(shape.leaves_in, 2 * j + 1, pair.halfway);
    record(shape.leaves_in, 2 * j + 2, pair.a);
    return (struct front){pair.a, pair.b, last, sum};
}

#endif
