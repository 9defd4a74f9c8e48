/*
 * Stage 2, the merge: join the `arity` lightest nodes under a new inner node, until one is left.
 *
 * The leaves wait in one queue, lightest first, and the inner nodes in another, oldest first. Each
 * new node is made of heavier children than the last, so the second queue is sorted too. The
 * lightest node of all is therefore at the front of one of them, and no heap is needed.
 */
#include "huffman/merge.h"

#include "base/weight.h"
#include "huffman/pairs.h"
#include "verify/lemmas/frames.h"
#include "verify/lemmas/totals.h"

/*@ requires queues: merge_memory(shape, queues) && queues_sorted(queues, shape.leaves, j);
    requires front: is_front(shape, queues, j, front) && j < shape.leaves;
    requires waiting: front.a + front.b < shape.leaves + j;
    terminates \true;
    assigns \nothing;
    ensures front: is_front(shape, queues, j, \result) && value(front.last) <= value(\result.last);
    ensures one: \result.a + \result.b == front.a + front.b + 1 && \result.sum == front.sum &&
      front.a <= \result.a <= front.a + 1;
    ensures weight: dequeued(queues, \result.a, \result.b) ==
      dequeued(queues, front.a, front.b) + value(\result.last);
*/
static inline struct front dequeue_lightest(struct hli_shape shape, struct hli_queues queues,
                                            int64_t j, struct front front)
{
    int64_t a = front.a, b = front.b;
    //@ ghost lemma_total_next(queues.leaf, a);
    //@ ghost lemma_total_next(queues.inner, b);
    /* This comparison is Huffman's algorithm. */
    if (b == j ||
        (a < shape.leaves && (queues.leaf_first ? !WEIGHT_LESS(queues.inner[b], queues.leaf[a])
                                                : WEIGHT_LESS(queues.leaf[a], queues.inner[b]))))
        return (struct front){a + 1, b, queues.leaf[a], front.sum};
    return (struct front){a, b + 1, queues.inner[b], front.sum};
}

/* Dequeues the `size` children of inner node j, and adds up their weights. */
/*@ requires queues: merge_memory(shape, queues) && queues_sorted(queues, shape.leaves, j);
    requires front: is_front(shape, queues, j, front) && recorded(shape, front.a, front.b);
    requires waiting: 1 <= size && front.a + front.b + size <= shape.leaves + j && j < shape.leaves;
    requires fits: fits(total(queues.leaf, shape.leaves)) &&
      dequeued(queues, front.a, front.b) == total(queues.inner, j);
    terminates \true;
    assigns shape.leaves_in[front.a + front.b + 1 .. front.a + front.b + size];
    ensures front: is_front(shape, queues, j, \result) && recorded(shape, \result.a, \result.b);
    ensures size: \result.a + \result.b == front.a + front.b + size;
    ensures sum:
      dequeued(queues, \result.a, \result.b) == total(queues.inner, j) + value(\result.sum);
    ensures least: times(value(front.last), size) <= value(\result.sum);
    ensures most: value(\result.last) <= value(\result.sum) <= times(value(\result.last), size);
*/
static inline struct front dequeue_children(struct hli_shape shape, struct hli_queues queues,
                                            int64_t j, struct front front, uint32_t size)
{
    struct front next = front;
    /*@ loop invariant size: 0 <= c <= size && next.a + next.b == front.a + front.b + c;
        loop invariant front: is_front(shape, queues, j, next);
        loop invariant recorded: recorded(shape, next.a, next.b);
        loop invariant heavier: value(front.last) <= value(next.last);
        loop invariant sum: dequeued(queues, next.a, next.b) ==
          total(queues.inner, j) + (c == 0 ? 0 : value(next.sum));
        loop invariant least: c > 0 ==> times(value(front.last), c) <= value(next.sum);
        loop invariant most: c > 0 ==>
          value(next.last) <= value(next.sum) <= times(value(next.last), c);
        loop assigns c, next, shape.leaves_in[front.a + front.b + 1 .. front.a + front.b + size];
        loop variant size - c;
    */
    for (uint32_t c = 0; c < size; c++) {
        //@ ghost hli_weight previous = next.last;
        next = dequeue_lightest(shape, queues, j, next);
        record(shape.leaves_in, next.a + next.b, next.a);
        //@ ghost lemma_multiples_grow(c, c, previous, next.last);
        //@ ghost lemma_multiples_grow(c, c, front.last, front.last);
        //@ ghost lemma_total_grows(queues.leaf, next.a, shape.leaves);
        //@ ghost lemma_total_grows(queues.inner, next.b, j);
        next.sum = c == 0 ? next.last : WEIGHT_ADD(queues.arena, next.sum, next.last);
    }
    return next;
}

/* The write disturbs no earlier total. WP needs an induction to see that. */
/*@ requires memory: merge_memory(shape, queues) && 0 <= j < shape.leaves;
    terminates \true;
    assigns queues.inner[j];
    ensures stored: queues.inner[j] == sum;
    ensures leaves: same_totals{Pre, Post}(queues.leaf, shape.leaves);
    ensures inners: same_totals{Pre, Post}(queues.inner, j);
*/
static inline void store(struct hli_queues queues, int64_t j, hli_weight sum)
/*@ ghost (struct hli_shape shape) */
{
    queues.inner[j] = sum;
    /*@ ghost
      /@ loop invariant leaves: 0 <= k <= shape.leaves && same_totals{Pre, Here}(queues.leaf, k);
         loop invariant inners: same_totals{Pre, Here}(queues.inner, \min(k, j));
         loop assigns k;
         loop variant shape.leaves - k;
      @/
      for (int64_t k = 0; k < shape.leaves; k++) {
          /@ assert leaf: \let i = k; queues.leaf[i] == \at(queues.leaf[i], Pre); @/
          /@ assert inner: \let i = k; i < j ==> queues.inner[i] == \at(queues.inner[i], Pre); @/
      }
    */
}

/*@ requires queues: merge_memory(shape, queues) && queues_sorted(queues, shape.leaves, j);
    requires front: is_front(shape, queues, j, front) && j < shape.leaves;
    requires children: children_first(shape, j) && merged(shape, queues, j) &&
      leaves_under(shape, j + 1) == front.a && inners_under(shape, j + 1) == front.b;
    requires sum: dequeued(queues, front.a, front.b) == total(queues.inner, j) + value(front.sum);
    requires heaviest: value(front.last) <= value(front.sum) &&
      (j > 0 ==> value(queues.inner[j - 1]) <= value(front.sum));
    terminates \true;
    assigns queues.inner[j];
    ensures sorted: queues_sorted(queues, shape.leaves, j + 1);
    ensures front: is_front(shape, queues, j + 1, front) && queues.inner[j] == front.sum;
    ensures children: children_first(shape, j + 1);
    ensures merged: merged(shape, queues, j + 1);
    ensures sum: dequeued(queues, front.a, front.b) == total(queues.inner, j + 1);
    ensures total: total(queues.leaf, shape.leaves) == \old(total(queues.leaf, shape.leaves));
*/
static inline void enqueue(struct hli_queues queues, int64_t j, struct front front)
/*@ ghost (struct hli_shape shape) */
{
    //@ assert last: \forall integer i; 0 <= i < j ==> value(queues.inner[i]) <= value(front.sum);
    store(queues, j, front.sum) /*@ ghost (shape) */;
    //@ ghost lemma_total_next(queues.inner, j);
    /*@ assert kept: same_weights{Pre, Here}(queues.leaf, shape.leaves) &&
          same_weights{Pre, Here}(queues.inner, j); */
    //@ assert rising: rising(queues.inner, j + 1) && non_negative(queues.inner, j + 1);
    /*@ assert earlier: \forall integer i; 1 <= i <= j ==>
          merged_at{Pre}(shape, queues, i) && merged_at(shape, queues, i); */
    //@ assert newest: merged_at(shape, queues, j + 1);
}

/*@
  // All that the merge knows when it has made j inner nodes.
  predicate merging(struct hli_shape shape, struct hli_queues queues, integer j, struct front f) =
    0 <= j <= shape.inners && f.a + f.b == nodes_under(shape, j) &&
    queues_sorted(queues, shape.leaves, j) && is_front(shape, queues, j, f) &&
    recorded(shape, f.a, f.b) && children_first(shape, j) && merged(shape, queues, j) &&
    (j > 0 ==> value(queues.inner[j - 1]) <= times(value(f.last), shape.arity)) &&
    dequeued(queues, f.a, f.b) == total(queues.inner, j);
*/

/* Makes inner node j. */
/*@ requires memory: padded(shape) && merge_memory(shape, queues) && j < shape.inners;
    requires merging: merging(shape, queues, j, front) && fits(total(queues.leaf, shape.leaves));
    requires supply: supply != UNKNOWN ==> gives(shape, queues, j, front.a, front.b, supply, 2);
    terminates \true;
    assigns shape.leaves_in[0 .. 2 * shape.leaves], queues.inner[j];
    ensures merging: merging(shape, queues, j + 1, \result);
    ensures supply: supply != UNKNOWN ==> drew_two(supply, front, \result.a, \result.b);
    ensures total: total(queues.leaf, shape.leaves) == \old(total(queues.leaf, shape.leaves));
*/
static inline struct front join(struct hli_shape shape, struct hli_queues queues, int64_t j,
                                struct front front, enum supply supply)
{
    //@ ghost lemma_nodes_under_grows(shape, j);
    uint32_t size = j == 0 ? shape.arity - shape.padding : shape.arity;
    struct front next = supply == UNKNOWN ? dequeue_children(shape, queues, j, front, size)
                                          : dequeue_two(shape, queues, j, front, supply);
    //@ ghost lemma_multiples_grow(size, shape.arity, next.last, next.last);
    //@ assert kept: same_children{Pre, Here}(shape, j);
    //@ assert children: children_first(shape, j);
    /*@ assert merged: \forall integer i; 1 <= i <= j ==>
          merged_at{Pre}(shape, queues, i) && merged_at(shape, queues, i); */
    enqueue(queues, j, next) /*@ ghost (shape) */;
    return next;
}

/* Makes BATCH inner nodes. */
/*@ requires memory: padded(shape) && merge_memory(shape, queues);
    requires merging: merging(shape, queues, j, front) && fits(total(queues.leaf, shape.leaves));
    requires supply: gives(shape, queues, j, front.a, front.b, supply, BATCH_CHILDREN);
    terminates \true;
    assigns shape.leaves_in[0 .. 2 * shape.leaves], queues.inner[0 .. shape.leaves - 1];
    ensures merging: merging(shape, queues, j + BATCH, \result);
    ensures total: total(queues.leaf, shape.leaves) == \old(total(queues.leaf, shape.leaves));
*/
static inline struct front join_batch(struct hli_shape shape, struct hli_queues queues, int64_t j,
                                      struct front front, enum supply supply)
{
    /*@ loop invariant merging: 0 <= c <= BATCH && merging(shape, queues, j + c, front);
        loop invariant supply: c < BATCH ==>
          gives(shape, queues, j + c, front.a, front.b, supply, 2 * (BATCH - c));
        loop invariant total:
          total(queues.leaf, shape.leaves) == total{Pre}(queues.leaf, shape.leaves);
        loop assigns c, front, shape.leaves_in[0 .. 2 * shape.leaves],
          queues.inner[0 .. shape.leaves - 1];
        loop variant BATCH - c;
    */
    for (int64_t c = 0; c < BATCH; c++) {
        //@ ghost int64_t a = front.a, b = front.b;
        front = join(shape, queues, j + c, front, supply);
        /*@ assert kept: same_weights{LoopCurrent, Here}(queues.leaf, shape.leaves) &&
              same_weights{LoopCurrent, Here}(queues.inner, j + c); */
        //@ assert supply: gives(shape, queues, j + c, a, b, supply, 2 * (BATCH - c));
    }
    return front;
}

/*@ requires memory: padded(shape) && merge_memory(shape, queues);
    requires sorted: rising(queues.leaf, shape.leaves) && non_negative(queues.leaf, shape.leaves);
    requires fits: fits(total(queues.leaf, shape.leaves));
    terminates \true;
    assigns shape.leaves_in[0 .. 2 * shape.leaves], queues.inner[0 .. shape.leaves - 1];
    ensures complete: complete(shape);
    ensures sorted: queues_sorted(queues, shape.leaves, shape.inners);
    ensures merged: merged(shape, queues, shape.inners);
    ensures total: total(queues.leaf, shape.leaves) == \old(total(queues.leaf, shape.leaves));
*/
static inline void merge_all(struct hli_shape shape, struct hli_queues queues)
{
    struct front front = {0, 0, queues.leaf[0], queues.leaf[0]};
    shape.leaves_in[0] = 0;
    /*@ loop invariant merging: merging(shape, queues, j, front);
        loop invariant total:
          total(queues.leaf, shape.leaves) == total{Pre}(queues.leaf, shape.leaves);
        loop assigns j, front, shape.leaves_in[0 .. 2 * shape.leaves],
          queues.inner[0 .. shape.leaves - 1];
        loop variant shape.inners - j;
    */
    for (int64_t j = 0; j < shape.inners;) {
        /* A call for each supply lets the compiler make a loop for each. */
        enum supply supply = supply_of_batch(shape, queues, j, front);
        if (supply == LEAVES)
            front = join_batch(shape, queues, j, front, LEAVES);
        else if (supply == INNERS)
            front = join_batch(shape, queues, j, front, INNERS);
        else if (supply == EITHER)
            front = join_batch(shape, queues, j, front, EITHER);
        else
            front = join(shape, queues, j, front, supply_of_two(shape, queues, j, front));
        j += supply == UNKNOWN ? 1 : BATCH;
    }
    //@ ghost lemma_nodes_under_grows(shape, 0);
}

void WEIGHTED(hli_merge)(struct hli_shape shape, struct hli_queues queues)
{
    /* The calls are the same, but the compiler folds the usual case's constants into the first. */
    if (shape.arity == 2 && shape.padding == 0 && queues.leaf_first) // NOLINT(*-branch-clone)
        merge_all(shape, queues);
    else
        merge_all(shape, queues);
}
