#include "huffman/depths.h"

#include "verify/groups.h"

/*@ requires memory: run_memory(run);
    requires complete: complete_run(run) && j <= run.inners;
    terminates \true;
    assigns \nothing;
    ensures leaves: \result == leaves_under(run, j) <= run.leaves;
*/
static inline uint32_t count_leaves_under(struct hli_run run, uint32_t j)
{
    //@ assert range: 0 <= leaves_under(run, j) <= run.leaves && 0 <= inners_under(run, j) <= j;
    return j == 0 ? 0 : (uint32_t)run.taken[run.arity * j - run.padding];
}

/*@ requires memory: run_memory(run);
    requires complete: complete_run(run) && depth <= run.leaves && inners <= run.inners;
    terminates \true;
    assigns run.level[depth];
    ensures stored: run.level[depth] == inners;
    ensures complete: complete_run(run);
    ensures kept: \forall integer j; 0 <= j <= run.inners ==>
      inners_under(run, j) == \old(inners_under(run, j));
*/
static inline void set_level(struct hli_run run, uint32_t depth, uint32_t inners)
{
    /*@ assert range: \forall integer j; 0 <= j <= run.inners ==>
          0 <= nodes_under(run, j) <= takes(run); */
    run.level[depth] = (int32_t)inners;
    /*@ assert taken: \forall integer k; 0 <= k <= takes(run) ==>
          run.taken[k] == \at(run.taken[k], Pre); */
    /*@ assert kept: \forall integer j; 0 <= j <= run.inners ==>
          leaves_under(run, j) == \at(leaves_under(run, j), Pre) &&
          inners_under(run, j) == \at(inners_under(run, j), Pre); */
}

/*@ requires memory: run_memory(run);
    requires complete: complete_run(run);
    terminates \true;
    assigns run.level[0 .. run.leaves];
    ensures complete: complete_run(run);
    ensures levels: levels_down_to(run, \result);
    ensures height: 1 <= \result <= run.inners && run.level[\result] == 0;
*/
static inline uint32_t find_levels(struct hli_run run)
{
    uint32_t depth = 0, inners = run.inners;
    set_level(run, 0, inners);
    /*@ loop invariant range: depth + inners <= run.inners && run.level[depth] == inners;
        loop invariant complete: complete_run(run);
        loop invariant top: run.level[0] == run.inners;
        loop invariant falling: levels_fall(run, depth);
        loop invariant chained: levels_chain(run, depth);
        loop assigns depth, inners, run.level[0 .. run.leaves];
        loop variant inners;
    */
    while (inners > 0) {
        //@ assert fewer: 0 <= inners_under(run, inners) < inners;
        inners = run.arity * inners - run.padding - count_leaves_under(run, inners);
        //@ assert next: inners == inners_under(run, run.level[depth]);
        set_level(run, depth + 1, inners);
        /*@ assert kept: \forall integer d; 0 <= d <= depth ==>
              inners < run.level[d] == \at(run.level[d], LoopCurrent) <= run.inners; */
        depth++;
    }
    return depth;
}

/* The depth with the most leaves. It only saves work, so the contract need not say which it is. */
/*@ requires memory: run_memory(run);
    requires complete: complete_run(run);
    requires levels: levels_down_to(run, height) && height <= run.inners && run.level[height] == 0;
    terminates \true;
    assigns \nothing;
*/
static inline uint32_t commonest_depth(struct hli_run run, uint32_t height)
{
    uint32_t commonest = 0;
    int64_t most = 0, first = 0;
    /*@ loop invariant range: 0 <= depth <= height && 0 <= first <= run.leaves;
        loop assigns depth, commonest, most, first;
        loop variant depth;
    */
    for (uint32_t depth = height; depth > 0; depth--) {
        //@ assert level: 0 <= run.level[depth] < run.level[depth - 1] <= run.inners;
        int64_t end = count_leaves_under(run, (uint32_t)run.level[depth - 1]);
        commonest = end - first > most ? depth : commonest;
        most = end - first > most ? end - first : most;
        first = end;
    }
    return commonest;
}

/*@ requires memory: run_memory(run) && is_order(run.order, run.leaves);
    terminates \true;
    assigns run.length[0 .. run.leaves - 1];
    ensures all: \forall integer k; 0 <= k < run.leaves ==> run.length[run.order[k]] == depth;
*/
static inline void set_all_lengths(struct hli_run run, uint32_t depth)
{
    /*@ loop invariant range: 0 <= i <= run.leaves;
        loop invariant set: \forall integer j; 0 <= j < i ==> run.length[j] == depth;
        loop assigns i, run.length[0 .. run.leaves - 1];
        loop variant run.leaves - i;
    */
    for (size_t i = 0; i < run.leaves; i++)
        run.length[i] = depth;
}

/* Scattered writes are slow, so all lengths start as the commonest, and that level is skipped. */
/*@ requires memory: run_memory(run);
    requires order: is_order(run.order, run.leaves);
    requires complete: complete_run(run);
    requires levels: levels_down_to(run, height);
    requires height: 1 <= height <= run.inners && run.level[height] == 0;
    terminates \true;
    assigns run.length[0 .. run.leaves - 1];
    ensures measured: measured(run);
*/
static inline void fill_lengths(struct hli_run run, uint32_t height)
{
    //@ ghost lemma_leaves_under(run);
    uint32_t first = 0, commonest = commonest_depth(run, height);
    set_all_lengths(run, commonest);
    /*@ loop invariant range: 0 <= depth <= height && first <= run.leaves;
        loop invariant first: first == leaves_under(run, run.level[depth]);
        loop invariant deepest: depth < height ==> 0 < first && run.length[run.order[0]] == height;
        loop invariant filled: \forall integer k; 0 <= k < first ==>
          lies_at(run, k, run.length[run.order[k]], height);
        loop invariant waiting: \forall integer k; first <= k < run.leaves ==>
          run.length[run.order[k]] == commonest;
        loop assigns depth, first, run.length[0 .. run.leaves - 1];
        loop variant depth;
    */
    for (uint32_t depth = height; depth > 0; depth--) {
        //@ assert level: 0 <= run.level[depth] < run.level[depth - 1] <= run.inners;
        uint32_t end = count_leaves_under(run, (uint32_t)run.level[depth - 1]);
        //@ assert chained: run.level[depth] == inners_under(run, run.level[depth - 1]);
        //@ assert some: first <= end && 0 < end;
        if (depth != commonest)
            hli_set_lengths(run, first, end, depth);
        /*@ assert set: \forall integer k; first <= k < end ==>
              run.length[run.order[k]] == depth && lies_at(run, k, depth, height); */
        first = end;
    }
}

void hli_depths(struct hli_run run)
{
    uint32_t height = find_levels(run);
    /*@ assert order: \forall integer k; 0 <= k < run.leaves ==>
          run.order[k] == \at(run.order[k], Pre); */
    fill_lengths(run, height);
}
