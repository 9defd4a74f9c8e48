#include "statement.h"

/* Turn k. It is a function of its own, so that the provers see no loop around it. */
/*@ requires source: 0 <= k < 2 * n - 2 && n <= MAX_SYMBOLS && \valid_read(weight + (0 .. n - 1));
    requires memory: \valid(taken + (0 .. k + 1)) && \valid(leaves + (0 .. k + 1));
    requires now: after(weight, taken, leaves, n, k);
    requires children: \let child = 2 * (k - leaves[k]); 0 <= child <= k - 2 ==>
      turn(weight, taken, leaves, n, child) && turn(weight, taken, leaves, n, child + 1) &&
      after(weight, taken, leaves, n, child + 2);
    terminates \true;
    assigns taken[k + 1], leaves[k + 1];
    ensures turn: turn(weight, taken, leaves, n, k);
    ensures after: after(weight, taken, leaves, n, k + 1);
    ensures turns_kept: \forall integer i; i < k && \old(turn(weight, taken, leaves, n, i)) ==>
      turn(weight, taken, leaves, n, i);
    ensures afters_kept: \forall integer i; i <= k && \old(after(weight, taken, leaves, n, i)) ==>
      after(weight, taken, leaves, n, i);
*/
static void take(const uint32_t *weight, int32_t n, uint64_t *taken, int32_t *leaves, int32_t k)
{
    int32_t t = leaves[k], child = 2 * (k - t);
    //@ assert sum: sum(weight, t + 1) == sum(weight, t) + weight[t];
    uint64_t leaf = t < n ? weight[t] : UINT64_MAX;
    uint64_t inner = child + 2 <= k ? taken[child + 2] - taken[child] : UINT64_MAX;
    taken[k + 1] = taken[k] + (leaf <= inner ? leaf : inner);
    leaves[k + 1] = leaf <= inner ? t + 1 : t;
}

void merge(const uint32_t *weight, int32_t n, uint64_t *taken, int32_t *leaves)
{
    taken[0] = 0;
    leaves[0] = 0;
    /*@ loop invariant range: 0 <= k <= 2 * n - 2 && taken[0] == 0;
        loop invariant turns: \forall integer i; 0 <= i < k ==> turn(weight, taken, leaves, n, i);
        loop invariant afters: \forall integer i; 0 <= i <= k ==>
          after(weight, taken, leaves, n, i);
        loop assigns k, taken[1 .. 2 * n - 2], leaves[1 .. 2 * n - 2];
        loop variant 2 * n - k;
    */
    for (int32_t k = 0; k < 2 * n - 2; k++)
        take(weight, n, taken, leaves, k);
}

/*@ ghost
  void lemma_rival(const uint32_t *weight, uint64_t *taken, int32_t *leaves, int32_t n,
                   uint16_t *rival, int32_t depth)
  {
      // HOLE: walk down the rival's levels.
  }

  // These two restate known facts for one level, with nothing else in the provers' sight.
  /@ requires known: 0 <= k <= 2 * n - 2 && merged(weight, taken, leaves, n);
     requires readable: \valid_read(leaves + k);
     terminates \true;
     assigns \nothing;
     ensures next: 0 <= leaves[k] <= n && 0 <= \result == 2 * (k - leaves[k]) <= \max(k - 1, 0);
     ensures split: taken[k] == sum(weight, leaves[k]) + taken[\result];
     ensures fewer: leaves[\result] <= leaves[k];
  @/
  static int32_t split(const uint32_t *weight, uint64_t *taken, int32_t *leaves, int32_t n,
                       int32_t k)
  {
      /@ loop invariant fewer: 0 <= i <= k &&
           \forall integer j; i <= j <= k ==> leaves[j] <= leaves[k];
         loop assigns i;
         loop variant i;
      @/
      for (int32_t i = k; i > 0; i--) {
          /@ assert turn: turn(weight, taken, leaves, n, i - 1); @/
      }
      /@ assert now: after(weight, taken, leaves, n, k); @/
      return 2 * (k - leaves[k]);
  }

  /@ requires known: d >= 0 && lightest_first(weight, n) && first_are_longer(length, d, t, n);
     requires readable: \valid_read(length + (0 .. n - 1));
     terminates \true;
     assigns \nothing;
     ensures kraft: kraft_sum(length, d + 1, n) == 2 * kraft_sum(length, d, n) - t;
     ensures cost: cost_to(weight, length, d + 1, n) ==
       cost_to(weight, length, d, n) + sum(weight, t);
  @/
  static void exact_level(const uint32_t *weight, uint16_t *length, int32_t n, int32_t d, int32_t t)
  {
      lemma_level(weight, length, n, d);
  }

  void lemma_own(const uint32_t *weight, uint64_t *taken, int32_t *leaves, int32_t n,
                 uint16_t *length)
  {
      // HOLE: the same walk, with equalities.
  }
*/

void huffman(uint16_t *length, const uint32_t *weight, int32_t n, uint64_t *taken, int32_t *leaves)
/*@ ghost (uint16_t *rival, int32_t depth) */
{
    merge(weight, n, taken, leaves);
    /*@ loop invariant range: 0 <= i <= n;
        loop invariant depths: \forall integer s; 0 <= s < i ==> has_depth(leaves, n, s, length[s]);
        loop assigns i, length[0 .. n - 1];
        loop variant n - i;
    */
    for (int32_t i = 0; i < n; i++) {
        uint16_t bits = 0;
        /*@ loop invariant range: 0 <= k <= 2 * (n - 1 - bits) && k == below(leaves, n, bits);
            loop invariant state: after(weight, taken, leaves, n, k);
            loop invariant deeper: \forall integer d; 0 <= d < bits ==> deeper(leaves, n, i, d);
            loop assigns k, bits;
            loop variant k;
        */
        for (int32_t k = 2 * n - 2; i < leaves[k]; k = 2 * (k - leaves[k]))
            bits++;
        //@ assert found: has_depth(leaves, n, i, bits);
        length[i] = bits;
    }
    //@ ghost lemma_own(weight, taken, leaves, n, length);
    //@ ghost lemma_rival(weight, taken, leaves, n, rival, depth);
}
