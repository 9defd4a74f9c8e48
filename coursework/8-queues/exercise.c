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
    // HOLE: what does the turn leave as it was?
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
        // HOLE: what is known of the turns so far?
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
      // HOLE: the whole proof.
  }
*/
