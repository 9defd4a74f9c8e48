#include "verify/groups.h"

#include "verify/scale.h"

/*@ ghost
  void lemma_groups(struct hli_run run, size_t j)
  {
      lemma_product_grows(run.arity - 1, (ptrdiff_t)j + 1, run.inners);
      /@ loop invariant range: 0 <= k <= j;
         loop invariant earlier: \forall integer i; 0 <= i <= k ==>
           0 <= nodes_under(run, i) <= nodes_under(run, k);
         loop assigns k;
         loop variant j - k;
      @/
      for (size_t k = 0; k < j; k++) {}
  }

  void lemma_leaves_under(struct hli_run run)
  {
      lemma_groups(run, 0);
      /@ loop invariant range: 0 <= k <= run.inners;
         loop invariant rising: \forall integer i, j; 0 <= i <= j <= k ==>
           0 <= nodes_under(run, i) <= nodes_under(run, j);
         loop assigns k;
         loop variant run.inners - k;
      @/
      for (uint32_t k = 0; k < run.inners; k++)
          lemma_groups(run, k);
  }

  void lemma_parent_of(struct hli_run run)
  {
      /@ assert division: \forall integer k; 0 <= k ==> 0 <= parent_of(run, k) &&
           0 <= k + run.padding - run.arity * parent_of(run, k) < run.arity; @/
      /@ assert below: \forall integer j, k; 0 <= k && j <= parent_of(run, k) ==>
           nodes_under(run, j) <= k; @/
      /@ assert above: \forall integer j, k; 0 <= k && j > parent_of(run, k) ==>
           run.arity * (j - parent_of(run, k) - 1) >= 0 && nodes_under(run, j) > k; @/
  }
*/
