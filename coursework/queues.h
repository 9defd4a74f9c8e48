/*
 * Huffman's algorithm with two queues, for steps 8 and 9. The leaves wait in one queue, lightest
 * first, and the inner nodes in the other, oldest first. Each turn takes the lighter of the two
 * heads. The nodes taken in turns 2u and 2u + 1 are the children of inner node u.
 *
 * After k turns, taken[k] is the weight of all the nodes taken, and leaves[k] of them are leaves.
 * For the weights 1, 2, 4 the turns take 1, 2, 3 and 4: taken is 0, 1, 3, 6, 10 and leaves is
 * 0, 1, 2, 2, 3.
 */
#ifndef QUEUES_H
#define QUEUES_H

#include "levels.h"

/*@
  // Turn k takes one head, and it is no heavier than the other.
  predicate turn(uint32_t *weight, uint64_t *taken, int32_t *leaves, integer n, integer k) =
    \let t = leaves[k]; \let u = k - t;
    \let node = taken[k + 1] - taken[k]; \let inner = taken[2 * u + 2] - taken[2 * u];
    0 <= node && (t < n ==> node <= weight[t]) && (2 * u + 2 <= k ==> node <= inner) &&
    ((leaves[k + 1] == t + 1 && t < n && node == weight[t]) ||
     (leaves[k + 1] == t && 2 * u + 2 <= k && node == inner));

  // The first k nodes are t leaves, and k - t inner nodes that weigh what their children do. The
  // last line is why no sum wraps around.
  predicate after(uint32_t *weight, uint64_t *taken, int32_t *leaves, integer n, integer k) =
    \let t = leaves[k]; 0 <= t <= n && t <= k && (k > 0 ==> 2 * (k - t) < k) &&
    taken[k] == sum(weight, t) + taken[2 * (k - t)] &&
    sum(weight, t) <= t * UINT32_MAX && taken[k] <= k * MAX_SYMBOLS * UINT32_MAX;

  predicate merged(uint32_t *weight, uint64_t *taken, int32_t *leaves, integer n) =
    2 <= n <= MAX_SYMBOLS && taken[0] == 0 &&
    (\forall integer k; 0 <= k < 2 * n - 2 ==> turn(weight, taken, leaves, n, k)) &&
    (\forall integer k; 0 <= k <= 2 * n - 2 ==> after(weight, taken, leaves, n, k));

  // The node of turn i is no heavier than that of turn j.
  predicate in_order(uint64_t *taken, integer i, integer j) =
    taken[i + 1] - taken[i] <= taken[j + 1] - taken[j];

  // The first k nodes weigh no more than the first k - b leaves and the first b inner nodes.
  predicate lightest(uint32_t *weight, uint64_t *taken, integer n, integer k, integer b) =
    0 <= 2 * b <= k <= n + b ==> taken[k] <= sum(weight, k - b) + taken[2 * b];
*/

#endif
