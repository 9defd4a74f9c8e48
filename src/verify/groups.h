/* Where the groups of a run end. The products are dealt with here, away from any large goal. */
#ifndef HUFFLAB_VERIFY_GROUPS_H
#define HUFFLAB_VERIFY_GROUPS_H

#include "huffman/run.h"

/*@ logic integer parent_of(struct hli_run run, integer k) = (k + run.padding) / run.arity; */

/*@ ghost
  /@ requires padded: padded(run) && j < run.inners;
     terminates \true;
     assigns \nothing;
     ensures earlier: \forall integer i; 0 <= i <= j ==>
       0 <= nodes_under(run, i) <= nodes_under(run, j);
     ensures next: nodes_under(run, j) < nodes_under(run, j + 1) <= run.leaves + j;
     ensures size: nodes_under(run, j + 1) ==
       nodes_under(run, j) + (j == 0 ? run.arity - run.padding : run.arity);
     ensures last: nodes_under(run, run.inners) == takes(run);
  @/
  void lemma_groups(struct hli_run run, size_t j);

  /@ requires complete: complete_run(run);
     terminates \true;
     assigns \nothing;
     ensures none: leaves_under(run, 0) == 0 && inners_under(run, 0) == 0;
     ensures all: leaves_under(run, run.inners) == run.leaves &&
       inners_under(run, run.inners) == run.inners - 1;
     ensures range: \forall integer j; 0 <= j <= run.inners ==>
       0 <= nodes_under(run, j) <= takes(run);
     ensures some: \forall integer j; 0 < j ==> 0 < nodes_under(run, j);
     ensures rising: \forall integer i, j; 0 <= i <= j <= run.inners ==>
       leaves_under(run, i) <= leaves_under(run, j);
  @/
  void lemma_leaves_under(struct hli_run run);

  /@ requires padded: padded(run);
     terminates \true;
     assigns \nothing;
     ensures parent: \forall integer j, k; 0 <= j && 0 <= k ==>
       (nodes_under(run, j) <= k <==> j <= parent_of(run, k));
  @/
  void lemma_parent_of(struct hli_run run);
*/

#endif
