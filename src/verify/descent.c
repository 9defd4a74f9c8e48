#include "verify/descent.h"

#include "verify/scale.h"

/*@ ghost
  /@ requires sizes: 2 <= arity <= MAX_ARITY && n <= MAX_SYMBOLS && d <= limit;
     requires readable: \valid_read(length + (0 .. n - 1));
     terminates \true;
     assigns \nothing;
     ensures count: \result == needed(length, n, arity, limit, limit - d);
     ensures range: 0 <= \result <= longer(length, d, n);
  @/
  static ptrdiff_t lemma_count_needed(uint32_t *length, uint32_t n, uint32_t arity, uint32_t limit,
                                      uint32_t d)
  {
      lemma_needed_range(length, n, arity, limit);
      ptrdiff_t count = 0, k = 0;
      /@ loop invariant count: 0 <= k <= limit - d && count == needed(length, n, arity, limit, k);
         loop assigns k, count;
         loop variant limit - k;
      @/
      for (; k < (ptrdiff_t)limit - d; k++) {
          ptrdiff_t below = lemma_count_longer(length, (uint32_t)(limit - k), n);
          ptrdiff_t above = lemma_count_longer(length, (uint32_t)(limit - k - 1), n);
          /@ assert range: 0 <= count <= below; @/
          count = (above - below + count + arity - 1) / arity;
      }
      /@ assert level: limit - k == d; @/
      /@ assert range: 0 <= count <= longer(length, limit - k, n); @/
      return count;
  }

  // `words` and `nodes` are those of one level, and the deep ones those of the next.
  /@ requires sizes: 2 <= arity <= MAX_ARITY && 0 <= j <= MAX_SYMBOLS && words <= 2 * MAX_SYMBOLS;
     requires counts: 0 <= deep_nodes <= deep_words <= words && 0 <= nodes <= words;
     requires rounded: nodes == (words - deep_words + deep_nodes + arity - 1) / arity;
     terminates \true;
     assigns \nothing;
     ensures next: \result == \max(0, arity * j - words);
     ensures none: deep_words <= arity - 2 ==> ((arity - 1) * j + nodes <= words <==> \result == 0);
     ensures whole: \result == 0 || \result + arity - 2 <= (arity - 1) * \result;
     ensures same: (arity - 1) * j + nodes <= words <==>
       (arity - 1) * \result + deep_nodes <= deep_words;
  @/
  static ptrdiff_t lemma_level(ptrdiff_t arity, ptrdiff_t j, ptrdiff_t words, ptrdiff_t nodes,
                               ptrdiff_t deep_words, ptrdiff_t deep_nodes)
  {
      lemma_product_grows(arity, 0, j);
      lemma_product_grows(arity, j, MAX_SYMBOLS);
      ptrdiff_t next = arity * j - words, room = j - next;
      /@ assert ceiling: 0 <= arity * nodes - (words - deep_words + deep_nodes) < arity; @/
      lemma_product_grows(arity, nodes, room);
      lemma_product_grows(arity, room, nodes - 1);
      lemma_product_grows(arity - 1, next, 0);
      lemma_product_grows(arity - 2, 1, next);
      /@ assert same: nodes <= room <==> (arity - 1) * next + deep_nodes <= deep_words; @/
      return next > 0 ? next : 0;
  }

  ptrdiff_t lemma_descend(struct hli_run run, uint32_t *length, uint32_t limit, uint32_t d,
                          ptrdiff_t j)
  {
      ptrdiff_t words = lemma_count_longer(length, d, run.leaves);
      ptrdiff_t deep_words = lemma_count_longer(length, d + 1, run.leaves);
      ptrdiff_t nodes = lemma_count_needed(length, run.leaves, run.arity, limit, d);
      ptrdiff_t deep_nodes = lemma_count_needed(length, run.leaves, run.arity, limit, d + 1);
      lemma_longer_falls(length, run.leaves);
      lemma_longer_ends(length, run.leaves, limit);
      /@ assert end: d + 1 == limit ==> deep_words == 0 && deep_nodes == 0; @/
      /@ assert padding: run.padding <= run.arity - 2; @/
      return lemma_level(run.arity, j, words + run.padding, nodes, deep_words + run.padding,
                         deep_nodes);
  }

  void lemma_kraft_can_place(struct hli_run run, uint32_t *length, uint32_t limit)
  {
      lemma_kraft_is_one_root(length, run.leaves, run.arity, limit);
      lemma_longer_ends(length, run.leaves, limit);
      ptrdiff_t next = lemma_descend(run, length, limit, 0, run.inners);
      /@ assert below_root: next == run.inners - 1; @/
      /@ assert root: kraft(length, run.arity, limit, run.leaves) <==>
           can_place(run, length, limit, 0, run.inners); @/
  }

  /@ requires sizes: padded(run) && 2 <= run.leaves && 0 <= low <= j <= run.leaves;
     requires high: 0 <= high <= MAX_SYMBOLS && 0 <= below && high_above(run, high, below);
     terminates \true;
     assigns \nothing;
     ensures items: \result == nodes_under(run, j) && 0 <= \result;
     ensures low: 0 < low_below(run, low) ==> low_below(run, low) + run.leaves <= \result;
     ensures high: j <= high <==> \result <= run.leaves + below;
  @/
  static ptrdiff_t lemma_items_between(struct hli_run run, ptrdiff_t j, ptrdiff_t low,
                                       ptrdiff_t high, ptrdiff_t below)
  {
      lemma_product_grows(run.arity, low, j);
      lemma_product_grows(run.arity, j, high);
      lemma_product_grows(run.arity, high + 1, j);
      if (j == 0)
          return 0;
      lemma_product_grows(run.arity, 1, j);
      lemma_product_grows(run.arity, j, MAX_SYMBOLS);
      return run.arity * j - run.padding;
  }

  ptrdiff_t lemma_window(struct hli_run run, struct hli_rows rows, ptrdiff_t d, ptrdiff_t j)
  {
      /@ assert row: row_fits(run, rows, d, cell_count(run, rows)); @/
      /@ assert below: row_fits(run, rows, d + 1, cell_count(run, rows)); @/
      /@ assert rests: rests_on_next(run, rows, d); @/
      return lemma_items_between(run, j, rows.low[d], rows.high[d], rows.high[d + 1]);
  }
*/
