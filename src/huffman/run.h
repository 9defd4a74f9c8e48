/*
 * The record of one run of the two-queue merge, apart from its weights. Nodes are taken one by
 * one, and each `arity` of them become the next inner node. The first group is short by `padding`:
 * those are the leaves of weight zero, which need no storage.
 */
#ifndef HUFFLAB_HUFFMAN_RUN_H
#define HUFFLAB_HUFFMAN_RUN_H

#include "verify/permutation.h"

struct hli_run {
    uint32_t leaves, arity, inners, padding;
    int32_t *order;   /* the symbols, lightest first */
    int32_t *taken;   /* taken[k] of the first k nodes taken are leaves */
    int32_t *level;   /* level[d] inner nodes lie at depth d or deeper */
    uint32_t *length; /* by symbol */
};

/*@
  // The counts make a full tree. Only a lone symbol has no real sibling.
  predicate padded(struct hli_run run) =
    1 <= run.inners <= run.leaves <= MAX_SYMBOLS && 2 <= run.arity <= MAX_ARITY &&
    run.leaves + run.padding == run.inners * (run.arity - 1) + 1 &&
    (run.padding <= run.arity - 2 || (run.leaves == 1 && run.padding == run.arity - 1));

  // Every node but the root is taken.
  logic integer takes(struct hli_run run) = run.leaves + run.inners - 1;

  // How many nodes, and how many leaves, are children of the first j inner nodes.
  logic integer nodes_under(struct hli_run run, integer j) =
    j <= 0 ? 0 : run.arity * j - run.padding;
  logic integer leaves_under(struct hli_run run, integer j) = run.taken[nodes_under(run, j)];
  logic integer inners_under(struct hli_run run, integer j) =
    nodes_under(run, j) - leaves_under(run, j);

  // Each of the first k takes is one leaf or one inner node.
  predicate counts_takes(int32_t *taken, integer k) =
    taken[0] == 0 &&
    \forall integer p, q; 0 <= p <= q <= k ==> 0 <= taken[q] - taken[p] <= q - p;

  // The first j inner nodes were made of nodes that existed.
  predicate children_first(struct hli_run run, integer j) =
    \forall integer i; 1 <= i <= j ==>
      0 <= leaves_under(run, i) <= run.leaves && 0 <= inners_under(run, i) < i;

  predicate complete_run(struct hli_run run) =
    padded(run) && counts_takes(run.taken, takes(run)) && run.taken[takes(run)] == run.leaves &&
    children_first(run, run.inners);

  predicate run_memory(struct hli_run run) =
    \valid_read(run.order + (0 .. run.leaves - 1)) && \valid(run.taken + (0 .. 2 * run.leaves)) &&
    \valid(run.level + (0 .. run.leaves)) && \valid(run.length + (0 .. run.leaves - 1)) &&
    \separated(run.order + (0 .. run.leaves - 1), run.taken + (0 .. 2 * run.leaves),
               run.level + (0 .. run.leaves), run.length + (0 .. run.leaves - 1));
*/

/* Fills in `inners` and `padding`. */
/*@ requires sizes: 1 <= run.leaves <= MAX_SYMBOLS && 2 <= run.arity <= MAX_ARITY;
    terminates \true;
    assigns \nothing;
    ensures padded: padded(\result);
    ensures rest: \result.leaves == run.leaves && \result.arity == run.arity &&
      \result.order == run.order && \result.taken == run.taken && \result.level == run.level &&
      \result.length == run.length;
*/
struct hli_run hli_pad(struct hli_run run);

/* Gives the leaves in places `from` to `to` their length. */
/*@ requires range: 0 <= from <= to <= run.leaves;
    requires memory: \valid_read(run.order + (0 .. run.leaves - 1)) &&
      \valid(run.length + (0 .. run.leaves - 1));
    requires order: is_order(run.order, run.leaves);
    terminates \true;
    assigns run.length[0 .. run.leaves - 1];
    ensures set: \forall integer k; from <= k < to ==> run.length[run.order[k]] == depth;
    ensures kept: \forall integer k; 0 <= k < from || to <= k < run.leaves ==>
      run.length[run.order[k]] == \old(run.length[run.order[k]]);
*/
void hli_set_lengths(struct hli_run run, ptrdiff_t from, ptrdiff_t to, uint32_t depth);

#endif
