/*
 * 9. Huffman's code is optimal. The builder merges, and then reads each symbol's depth off the
 * record. Prove that those lengths satisfy Kraft's inequality, and that no lengths which satisfy it
 * cost less. By step 6, that includes the lengths of every prefix-free code.
 *
 * The proof has two halves. Our code costs taken[2n - 2], the weight of all the nodes below the
 * root. A rival costs at least that. The whole builder is already in exercise.c, with the merge of
 * step 8. Call the lemmas of steps 7 and 8 as they stand in those steps' statements.
 *
 * `rival` and `depth` are ghost parameters. They are not compiled, and the contract holds for every
 * value of them, so they stand for all rivals at once.
 */
#ifndef STEP_OPTIMAL_H
#define STEP_OPTIMAL_H

#include "../7-levels/statement.h"
#include "../8-queues/statement.h"

/*@
  // No word is longer than depth, and the sum of 2^-length is at most 1.
  predicate kraft(uint16_t *length, integer depth, integer n) =
    (\forall integer i; 0 <= i < n ==> length[i] <= depth) &&
    kraft_sum(length, depth, n) <= two_to(depth);
*/

/*@ requires source: 2 <= n <= MAX_SYMBOLS && lightest_first(weight, n);
    requires memory: \valid(length + (0 .. n - 1)) && \valid_read(rival + (0 .. n - 1)) &&
      \valid(taken + (0 .. 2 * n - 2)) && \valid(leaves + (0 .. 2 * n - 2));
    terminates \true;
    assigns length[0 .. n - 1], taken[0 .. 2 * n - 2], leaves[0 .. 2 * n - 2];
    ensures is_a_code: kraft(length, n - 1, n);
    ensures optimal: kraft(rival, depth, n) ==> cost(weight, length, n) <= cost(weight, rival, n);
*/
void huffman(uint16_t *length, const uint32_t *weight, int32_t n, uint64_t *taken, int32_t *leaves)
    /*@ ghost (uint16_t *rival, int32_t depth) */;

/*@
  // How many nodes lie below level d: the children of the inner nodes that lie below level d - 1.
  logic integer below(int32_t *leaves, integer n, integer d) =
    d <= 0 ? 2 * n - 2 : 2 * (below(leaves, n, d - 1) - leaves[below(leaves, n, d - 1)]);

  predicate deeper(int32_t *leaves, integer n, integer i, integer d) =
    i < leaves[below(leaves, n, d)];

  predicate has_depth(int32_t *leaves, integer n, integer i, integer depth) =
    depth < n && !deeper(leaves, n, i, depth) &&
    \forall integer d; 0 <= d < depth ==> deeper(leaves, n, i, d);
*/

/*@ ghost
  /@ requires source: lightest_first(weight, n) && merged(weight, taken, leaves, n);
     requires readable: \valid_read(rival + (0 .. n - 1));
     terminates \true;
     assigns \nothing;
     ensures dear: kraft(rival, depth, n) ==> taken[2 * n - 2] <= cost(weight, rival, n);
  @/
  void lemma_rival(const uint32_t *weight, uint64_t *taken, int32_t *leaves, int32_t n,
                   uint16_t *rival, int32_t depth);

  /@ requires source: lightest_first(weight, n) && merged(weight, taken, leaves, n);
     requires readable: \valid_read(length + (0 .. n - 1)) &&
       \valid_read(leaves + (0 .. 2 * n - 2));
     requires depths: \forall integer i; 0 <= i < n ==> has_depth(leaves, n, i, length[i]);
     terminates \true;
     assigns \nothing;
     ensures own: kraft(length, n - 1, n) && cost(weight, length, n) == taken[2 * n - 2];
  @/
  void lemma_own(const uint32_t *weight, uint64_t *taken, int32_t *leaves, int32_t n,
                 uint16_t *length);
*/

#endif
