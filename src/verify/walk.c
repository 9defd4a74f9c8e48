#include "verify/walk.h"

#include "verify/groups.h"
#include "verify/scale.h"

/*@ ghost
  // keeps_up, one level higher, as plain arithmetic. The padding is counted among the words.
  /@ requires sizes: 2 <= arity && paid <= MAX_SYMBOLS && next <= MAX_SYMBOLS &&
       roots <= MAX_SYMBOLS;
     requires before: (arity - 1) * (paid + 1) > deeper - deeper_roots;
     requires floor: words + paid < arity * (next + 1);
     requires ceiling: arity * roots >= words - deeper + deeper_roots;
     terminates \true;
     assigns \nothing;
     ensures after: (arity - 1) * (next + 1) > words - roots;
  @/
  static void still_ahead(uint32_t arity, uint32_t paid, uint32_t deeper, uint32_t deeper_roots,
                          uint32_t next, uint32_t words, uint32_t roots)
  {
      if (paid + roots <= next)
          lemma_product_grows(arity - 1, paid + roots + 1, next + 1);
  }

  /@ requires padded: padded(run);
     requires range: deeper <= a <= run.leaves && roots <= a && b <= run.inners;
     requires before: keeps_up(run, deeper, deeper_roots, b);
     requires roots: roots == (a - deeper + deeper_roots + run.arity - 1) / run.arity;
     terminates \true;
     assigns \nothing;
     ensures enough: \result <= run.inners && (\result <= b || nodes_under(run, \result) <= a + b);
     ensures after: keeps_up(run, a, roots, \result);
  @/
  static uint32_t next_paid(struct hli_run run, uint32_t b, uint32_t deeper, uint32_t deeper_roots,
                            uint32_t a, uint32_t roots)
  {
      if (b == run.inners)
          return b;
      uint32_t nodes = a + run.padding + b, next = nodes / run.arity;
      /@ assert floor: run.arity * next <= nodes < run.arity * (next + 1); @/
      if (next >= run.inners) {
          lemma_product_grows(run.arity, run.inners, next);
          return run.inners;
      }
      /@ assert ceiling: run.arity * roots >= a - deeper + deeper_roots; @/
      still_ahead(run.arity, b, deeper + run.padding, deeper_roots, next, a + run.padding, roots);
      return next;
  }

  struct walk lemma_set_out(struct hli_run run, uint32_t *rival, uint32_t depth)
  {
      lemma_longer_ends(rival, run.leaves, depth);
      struct walk walk = {0, 0, 0};
      return walk;
  }

  struct walk lemma_climb(struct hli_run run, uint32_t *rival, uint32_t depth, uint32_t d,
                          struct walk walk)
  {
      uint32_t words = (uint32_t)lemma_count_longer(rival, d - 1, run.leaves);
      lemma_longer_falls(rival, run.leaves);
      lemma_needed_range(rival, run.leaves, run.arity, depth);
      /@ assert range: walk.roots <= walk.words <= words; @/
      uint32_t roots = (words - walk.words + walk.roots + run.arity - 1) / run.arity;
      /@ assert roots: roots == needed(rival, run.leaves, run.arity, depth, depth - d + 1); @/
      uint32_t paid = next_paid(run, walk.paid, walk.words, walk.roots, words, roots);
      struct walk next = {words, roots, paid};
      return next;
  }

  void lemma_arrive(struct hli_run run, uint32_t *rival, uint32_t depth, struct walk walk)
  {
      lemma_longer_ends(rival, run.leaves, depth);
      lemma_kraft_is_one_root(rival, run.leaves, run.arity, depth);
      /@ assert one_root: walk.words == run.leaves && walk.roots <= 1; @/
      if (walk.paid < run.inners)
          lemma_product_grows(run.arity - 1, walk.paid + 1, run.inners);
  }
*/
