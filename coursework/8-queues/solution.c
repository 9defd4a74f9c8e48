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
  void lemma_lightest(const uint32_t *weight, uint64_t *taken, int32_t *leaves, int32_t n,
                      int32_t turns)
  {
      /@ loop invariant range: 0 <= k <= turns;
         loop invariant signs: \forall integer a; a <= k ==> sum(weight, a) >= 0;
         loop invariant rising: \forall integer i, j; 0 <= i <= j < k ==> in_order(taken, i, j);
         loop invariant lightest: \forall integer b; lightest(weight, taken, n, k, b);
         loop assigns k;
         loop variant turns - k;
      @/
      for (int32_t k = 0; k < turns; k++) {
          /@ assert now: turn(weight, taken, leaves, n, k) && after(weight, taken, leaves, n, k); @/
          /@ assert before: k > 0 ==> turn(weight, taken, leaves, n, k - 1) &&
               after(weight, taken, leaves, n, k - 1); @/
          /@ assert earlier: k > 1 ==> turn(weight, taken, leaves, n, k - 2); @/
          /@ assert older: \let u = k - leaves[k]; 0 < u && 2 * u + 2 <= k ==>
               in_order(taken, 2 * u - 2, 2 * u) && in_order(taken, 2 * u - 1, 2 * u + 1); @/
          /@ assert rises: k > 0 ==> in_order(taken, k - 1, k); @/
          /@ assert heaviest: \forall integer i; 0 <= i < k && in_order(taken, i, k - 1) ==>
               in_order(taken, i, k); @/
          /@ assert no_more: \forall integer b; 2 * b > k ==>
               lightest(weight, taken, n, k + 1, b); @/
          /@ assert more_leaves: \forall integer b; b <= k - leaves[k] &&
               lightest(weight, taken, n, k, b) ==> lightest(weight, taken, n, k + 1, b); @/
          /@ assert more_inners: \forall integer b; \let u = k - leaves[k];
               u < b && 2 * b <= k && lightest(weight, taken, n, k, b - 1) &&
               in_order(taken, 2 * u, 2 * b - 2) && in_order(taken, 2 * u + 1, 2 * b - 1) ==>
               lightest(weight, taken, n, k + 1, b); @/
      }
  }
*/
