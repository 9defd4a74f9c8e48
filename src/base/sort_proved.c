/*
 * Stage 1, the sort. A fast sort that is not proved goes first, and a proved check reads its work.
 * If the check refuses, and for GMP weights always, a proved merge sort does the job.
 *
 * The order is by weight, and then by symbol. A list that rises strictly in that order cannot
 * repeat a symbol, so it is a permutation, and nothing has to be counted or marked.
 */
#include "base/sort_proved.h"

#include "base/weight.h"
#include "verify/lemmas/frames.h"
#include "verify/lemmas/reorder.h"
#include "verify/lemmas/totals.h"

#ifndef HL_BIG_WEIGHTS
#include "base/sort_check.h"
#endif

/*@
  predicate before(hli_weight *weight, integer s, integer t) =
    value(weight[s]) < value(weight[t]) || (value(weight[s]) == value(weight[t]) && s < t);

  // Places `from` to `to` hold those same symbols, in order.
  predicate part_sorted(int32_t *order, hli_weight *weight, integer from, integer to) =
    (\forall integer k; from <= k < to ==> from <= order[k] < to) &&
    \forall integer k, l; from <= k < l < to ==> before(weight, order[k], order[l]);

  predicate can_sort(int32_t *order, int32_t *spare, hli_weight *weight, integer n) =
    n <= MAX_SYMBOLS && \valid(order + (0 .. n - 1)) && \valid(spare + (0 .. n - 1)) &&
    \separated(order + (0 .. n - 1), spare + (0 .. n - 1)) &&
    \valid_read(weight + (0 .. n - 1)) && non_negative(weight, n);
*/

/*@ requires memory: 0 <= from < middle < to && can_sort(out, in, weight, to);
    requires halves: part_sorted(in, weight, from, middle) && part_sorted(in, weight, middle, to);
    terminates \true;
    assigns out[from .. to - 1];
    ensures sorted: part_sorted(out, weight, from, to);
*/
static void merge_halves(int32_t *out, const int32_t *in, const hli_weight *weight, int32_t from,
                         int32_t middle, int32_t to)
{
    int32_t i = from, j = middle;
    /*@ loop invariant range: from <= i <= middle <= j <= to && k == i + j - middle;
        loop invariant kept: \forall integer p; from <= p < to ==> in[p] == \at(in[p], Pre);
        loop invariant inside: \forall integer p; from <= p < k ==> from <= out[p] < to;
        loop invariant sorted: \forall integer p, q; from <= p < q < k ==>
          before(weight, out[p], out[q]);
        loop invariant left: \forall integer p; from <= p < k && i < middle ==>
          before(weight, out[p], in[i]);
        loop invariant right: \forall integer p; from <= p < k && j < to ==>
          before(weight, out[p], in[j]);
        loop assigns i, j, k, out[from .. to - 1];
        loop variant to - k;
    */
    for (int32_t k = from; k < to; k++) {
        //@ assert left: i < middle ==> from <= in[i] < middle;
        //@ assert right: j < to ==> middle <= in[j] < to;
        //@ assert next_left: i + 1 < middle ==> before(weight, in[i], in[i + 1]);
        //@ assert next_right: j + 1 < to ==> before(weight, in[j], in[j + 1]);
        int32_t next;
        if (j == to || (i < middle && !WEIGHT_LESS(weight[in[j]], weight[in[i]])))
            next = in[i++];
        else
            next = in[j++];
        /*@ assert first: (i < middle ==> before(weight, next, in[i])) &&
              (j < to ==> before(weight, next, in[j])); */
        //@ assert last: \forall integer p; from <= p < k ==> before(weight, out[p], next);
        out[k] = next;
    }
}

/*@ requires memory: 0 <= from < to && can_sort(order, spare, weight, to);
    terminates \true;
    decreases to - from;
    assigns order[from .. to - 1], spare[from .. to - 1];
    ensures sorted: part_sorted(order, weight, from, to);
*/
static void merge_sort(int32_t *order, int32_t *spare, const hli_weight *weight, int32_t from,
                       int32_t to)
{
    if (to - from == 1) {
        order[from] = from;
        return;
    }
    int32_t middle = from + (to - from) / 2;
    merge_sort(spare, order, weight, from, middle);
    //@ ghost Left:;
    merge_sort(spare, order, weight, middle, to);
    //@ assert kept: \forall integer p; from <= p < middle ==> spare[p] == \at(spare[p], Left);
    merge_halves(order, spare, weight, from, middle, to);
}

/*@ requires memory: \valid(leaf + (0 .. n - 1)) && \valid_read(order + (0 .. n - 1)) &&
      \valid_read(weight + (0 .. n - 1)) && \separated(leaf + (0 .. n - 1), weight + (0 .. n - 1));
    requires sorted: part_sorted(order, weight, 0, n);
    terminates \true;
    assigns leaf[0 .. n - 1];
    ensures sorted: sorts(leaf, order, weight, n);
*/
static void gather(hli_weight *leaf, const int32_t *order, const hli_weight *weight, uint32_t n)
{
    /*@ loop invariant range: 0 <= k <= n;
        loop invariant kept: same_weights{Pre, Here}(weight, n);
        loop invariant gathered: \forall integer p; 0 <= p < k ==>
          leaf[p] == \at(weight[order[p]], Pre);
        loop invariant sorted: \forall integer p, q; 0 <= p < q < k ==>
          order[p] != order[q] && value(leaf[p]) <= value(leaf[q]);
        loop assigns k, leaf[0 .. n - 1];
        loop variant n - k;
    */
    for (uint32_t k = 0; k < n; k++) {
        hli_weight next = weight[order[k]];
        /*@ assert next: \let i = k; next == \at(weight[order[i]], Pre); */
        /*@ assert last: \forall integer p; 0 <= p < k ==>
              before{Pre}(weight, order[p], order[k]) &&
              order[p] != order[k] && value(leaf[p]) <= value(next); */
        leaf[k] = next;
        //@ assert kept: same_weights{LoopCurrent, Here}(leaf, k);
    }
}

void WEIGHTED(hli_sort_symbols)(hli_weight *leaf, int32_t *order, int32_t *spare, hli_weight *keys,
                                uint32_t *table, const hli_weight *weight, uint32_t n,
                                struct hli_radix_plan plan)
{
#ifdef HL_BIG_WEIGHTS
    (void)keys, (void)table, (void)plan;
    bool sorted = false;
#else
    uint32_t lights = 0;
    if (plan.passes > 0)
        lights = hli_radix_sort(leaf, order, keys, table, weight, n, plan);
    bool sorted = hli_check_order(leaf, order, weight, n, lights);
#endif
    if (!sorted) {
        merge_sort(order, spare, weight, 0, (int32_t)n);
        gather(leaf, order, weight, n);
    }
    //@ assert kept: same_weights{Pre, Here}(weight, n);
    //@ ghost lemma_same_total(leaf, order, weight, n);
    /*@ ghost
      /@ loop invariant range: 0 <= k <= n;
         loop invariant total: total(weight, k) == total{Pre}(weight, k);
         loop assigns k;
         loop variant n - k;
      @/
      for (uint32_t k = 0; k < n; k++) {
          /@ assert same: \let i = k; weight[i] == \at(weight[i], Pre); @/
      }
    */
}

#ifndef HL_BIG_WEIGHTS
bool hli_total_fits(const hli_weight *leaf, uint32_t n)
{
    uint64_t share = UINT64_MAX / n;
    if (leaf[n - 1] <= share) {
        /*@ ghost
          /@ loop invariant bound: 0 <= i <= n && total(leaf, i) <= i * share;
             loop assigns i;
             loop variant n - i;
          @/
          for (uint32_t i = 0; i < n; i++) {}
        */
        return true;
    }
    uint64_t room = UINT64_MAX;
    /*@ loop invariant range: 0 <= i <= n;
        loop invariant room: room == UINT64_MAX - total(leaf, i);
        loop assigns i, room;
        loop variant n - i;
    */
    for (uint32_t i = 0; i < n; i++) {
        if (leaf[i] > room) {
            //@ ghost lemma_total_grows(leaf, i + 1, n);
            return false;
        }
        room -= leaf[i];
    }
    return true;
}
#endif
