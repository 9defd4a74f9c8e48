#include "huffman/run.h"

struct hli_run hli_pad(struct hli_run run)
{
    run.inners = run.leaves == 1 ? 1 : (run.leaves - 2) / (run.arity - 1) + 1;
    run.padding = run.inners * (run.arity - 1) + 1 - run.leaves;
    return run;
}

void hli_set_lengths(struct hli_run run, ptrdiff_t from, ptrdiff_t to, uint32_t depth)
{
    /*@ loop invariant range: from <= place <= to;
        loop invariant set: \forall integer k; from <= k < place ==>
          run.length[run.order[k]] == depth;
        loop invariant kept: \forall integer k; 0 <= k < from || to <= k < run.leaves ==>
          run.length[run.order[k]] == \at(run.length[run.order[k]], Pre);
        loop assigns place, run.length[0 .. run.leaves - 1];
        loop variant to - place;
    */
    for (ptrdiff_t place = from; place < to; place++)
        run.length[run.order[place]] = depth;
}
