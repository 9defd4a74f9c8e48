/*
 * The definitions and theorems that a reader must agree with.
 *
 * Each theorem is the contract of a function. It also says that the function terminates, with no
 * run-time error or wrap-around. These few names are about a builder's own arrays, and are defined
 * beside them:
 *
 *   ..._memory     the arrays are separate and large enough, and any given code is code_readable
 *   ..._ARRAYS     the arrays that are written
 *   code_readable  there are at most MAX_SYMBOLS words, and their digits can be read
 *   padded         the counts of leaves, zero-weight leaves and inner nodes make a full tree
 *   height         the length of the lightest symbol's word
 *   built          the workspace is as hli_huffman_lengths leaves it
 *   digit_count    the sum of the lengths
 *   laid_out       the words lie in order in their array, and do not overlap
 *
 * The theorems lie outside the include guard, a section for each builder. One header asks for each
 * section, so that no proof sees a builder that it does not use.
 */
#ifndef HUFFLAB_VERIFY_SPEC_H
#define HUFFLAB_VERIFY_SPEC_H

#include "base/weight.h"
#include "words/code.h"

#define MAX_SYMBOLS 268435456 /* 2^28 */
#define MAX_ARITY 256

#ifndef HL_BIG_WEIGHTS
/*@ // A 64-bit weight stands for itself, and a sum must fit 64 bits.
    logic integer value(hli_weight weight) = weight;
    predicate fits(integer total) = total <= UINT64_MAX;
    predicate can_add(struct hli_arena *arena) = \true;
*/
#else
/*@ // A GMP weight is a handle on a natural number of any size, and value() is that number. For 64
    // bits that are no handle it is negative, so value(w) >= 0 says that w can be used.
    axiomatic Handles {
      logic integer value(hli_weight weight);
    }
    predicate fits(integer total) = \true;
    predicate can_add(struct hli_arena *arena) = \valid(arena);
*/

/* These two contracts are trusted: their bodies are mpz_add and mpz_cmp. A sum goes to fresh
   memory of the arena, which no proved function reads. */

/*@ requires arena: can_add(arena);
    requires handles: value(a) >= 0 && value(b) >= 0;
    terminates \true;
    assigns \nothing;
    ensures sum: value(\result) == value(a) + value(b);
*/
hli_weight hli_big_add(struct hli_arena *arena, hli_weight a, hli_weight b);

/*@ requires handles: value(a) >= 0 && value(b) >= 0;
    terminates \true;
    assigns \nothing;
    ensures compares: \result != 0 <==> value(a) < value(b);
*/
bool hli_big_less(hli_weight a, hli_weight b);
#endif

/*@
  logic integer digit_of(struct hli_words code, integer i, integer k) =
    code.digit[code.start[i] + k];

  predicate is_prefix(struct hli_words code, integer i, integer j) =
    code.length[i] <= code.length[j] &&
    \forall integer k; 0 <= k < code.length[i] ==> digit_of(code, i, k) == digit_of(code, j, k);

  // No word is empty, every digit is below the arity, and no word starts another.
  predicate prefix_free(struct hli_words code) =
    (\forall integer i; 0 <= i < code.count ==> code.length[i] >= 1) &&
    (\forall integer i, k; 0 <= i < code.count && 0 <= k < code.length[i] ==>
       digit_of(code, i, k) < code.arity) &&
    (\forall integer i, j; 0 <= i < code.count && 0 <= j < code.count && i != j ==>
       !is_prefix(code, i, j));

  // The same for a code in which some symbols have no word, which a length of 0 stands for.
  predicate words_prefix_free(struct hli_words code) =
    (\forall integer i, k; 0 <= i < code.count && 0 <= k < code.length[i] ==>
       digit_of(code, i, k) < code.arity) &&
    (\forall integer i, j; 0 <= i < code.count && 0 <= j < code.count && i != j &&
       code.length[i] >= 1 ==> !is_prefix(code, i, j));

  // The sum of weight times length over n symbols.
  logic integer cost(hli_weight *weight, uint32_t *length, integer n) =
    n <= 0 ? 0 : cost(weight, length, n - 1) + value(weight[n - 1]) * length[n - 1];

  predicate non_negative(hli_weight *weight, integer n) =
    \forall integer i; 0 <= i < n ==> value(weight[i]) >= 0;

  logic integer total(hli_weight *weight, integer n) =
    n <= 0 ? 0 : total(weight, n - 1) + value(weight[n - 1]);

  logic integer power(integer base, integer n) = n <= 0 ? 1 : base * power(base, n - 1);

  logic integer kraft_sum(uint32_t *length, integer arity, integer depth, integer n) =
    n <= 0 ? 0 : kraft_sum(length, arity, depth, n - 1) + power(arity, depth - length[n - 1]);

  predicate lengths_within(uint32_t *length, integer depth, integer n) =
    \forall integer i; 0 <= i < n ==> 1 <= length[i] <= depth;

  // Kraft's inequality, sum of arity^-length <= 1, with both sides times arity^depth.
  predicate kraft(uint32_t *length, integer arity, integer depth, integer n) =
    lengths_within(length, depth, n) && kraft_sum(length, arity, depth, n) <= power(arity, depth);

  predicate within_limits(struct hli_words code) =
    1 <= code.count <= MAX_SYMBOLS && 2 <= code.arity <= MAX_ARITY;
*/

#endif

#ifdef HL_THEOREMS_HUFFMAN
/*
 * Huffman's lengths, for any weights in the caller's order. hli_pad makes `padded` true for any
 * count up to MAX_SYMBOLS and any arity from 2 to MAX_ARITY. The arrays may hold anything.
 *
 * A ghost parameter is not compiled, and a contract holds for every value of it. So `rival` stands
 * for all lists of lengths at once.
 */
/*@ requires source: padded(space.shape) && non_negative(weight, space.shape.leaves);
    requires memory: huffman_memory(space, weight) &&
      \valid_read(rival + (0 .. space.shape.leaves - 1));
    terminates \true;
    assigns HUFFMAN_ARRAYS;
    ensures succeeds: \result != 0 <==> \old(fits(total(weight, space.shape.leaves)));
    ensures kraft: \result != 0 ==> height(space.shape) <= space.shape.leaves &&
      kraft(space.shape.length, space.shape.arity, height(space.shape), space.shape.leaves);
    ensures optimal_lengths: \let n = space.shape.leaves;
      \result != 0 && kraft(rival, space.shape.arity, depth, n) ==>
      cost(weight, space.shape.length, n) <= cost(weight, rival, n);
    ensures built: \result != 0 ==> built(space, weight) &&
      total(space.queues.leaf, space.shape.leaves) == \old(total(weight, space.shape.leaves));
*/
bool WEIGHTED(hli_huffman_lengths)(struct hli_workspace space, const hli_weight *weight)
    /*@ ghost (uint32_t *rival, uint32_t depth) */;

/*
 * The words of those lengths are prefix-free, and no prefix-free code costs less. This is a second
 * call only because the room for the digits is not known before the lengths are.
 */
/*@ requires built: built(space, weight) && code.length == space.shape.length &&
      code.count == space.shape.leaves && code.arity == space.shape.arity;
    requires memory: spelling_memory(code, slots, space.shape, weight) &&
      \valid_read(rival.length + (0 .. code.count - 1));
    terminates \true;
    assigns code.start[0 .. code.count - 1], slots[0 .. code.count + 2 * space.shape.inners - 1],
      code.digit[0 .. digit_count(code.length, code.count) - 1];
    ensures prefix_free: prefix_free(code);
    ensures optimal:
      \old(rival.count == code.count && rival.arity == code.arity && prefix_free(rival)) ==>
      cost(weight, code.length, code.count) <= \old(cost(weight, rival.length, code.count));
*/
void WEIGHTED(hli_huffman_words)(struct hli_words code, struct hli_workspace space, int32_t *slots,
                                 bool mirrored)
    /*@ ghost (const hli_weight *weight, struct hli_words rival) */;
#endif

#ifdef HL_THEOREMS_KRAFT
/* Any prefix-free words satisfy Kraft's inequality. */
/*@ requires arity: 2 <= code.arity <= MAX_ARITY;
    requires words: prefix_free(code) && lengths_within(code.length, depth, code.count);
    terminates \true;
    assigns \nothing;
    ensures kraft: kraft(code.length, code.arity, depth, code.count);
*/
void theorem_kraft(struct hli_words code, uint32_t depth);
#endif

#ifdef HL_THEOREMS_CANONICAL
/* canonical_prefix_free: lengths that satisfy it, and no others, get prefix-free words. */
/*@ requires sizes: code.count <= MAX_SYMBOLS && 2 <= code.arity <= MAX_ARITY;
    requires lengths: lengths_within(code.length, levels.depth, code.count);
    requires memory: canonical_memory(code, levels);
    terminates \true;
    assigns CANONICAL_ARRAYS;
    ensures decides: \result != 0 <==> kraft(code.length, code.arity, levels.depth, code.count);
    ensures prefix_free: \result != 0 ==> prefix_free(code) && laid_out(code);
*/
bool hli_canonical(struct hli_words code, struct hli_levels levels);
#endif

#ifdef HL_THEOREMS_LIMITED
/*
 * limited_optimal: for any weights in the caller's order, and any limit that has room for so many
 * words, no prefix-free code within the limit costs less than these lengths.
 *
 * limited_prefix_free: they are within the limit and satisfy Kraft's inequality, so hli_canonical
 * gives them prefix-free words.
 *
 * Packages can outweigh the total. A limit that cannot bind needs neither them nor their memory.
 */
/*@ requires source: \let shape = space.huffman.shape; padded(shape) &&
      non_negative(weight, shape.leaves) && 1 <= limit && shape.leaves <= power(shape.arity, limit);
    requires memory: limited_memory(space, weight) &&
      \valid_read(rival.length + (0 .. space.huffman.shape.leaves - 1));
    terminates \true;
    assigns LIMITED_ARRAYS;
    ensures succeeds: \let n = space.huffman.shape.leaves; \let sum = \old(total(weight, n));
      fits(sum) && (n <= limit || (space.lists.limit == limit && fits(limit * sum))) ==>
      \result != 0;
    ensures within: \let shape = space.huffman.shape;
      \result != 0 ==> lengths_within(shape.length, limit, shape.leaves);
    ensures kraft: \let shape = space.huffman.shape; \forall integer depth;
      \result != 0 && 0 <= depth <= UINT32_MAX && lengths_within(shape.length, depth, shape.leaves)
      ==> kraft(shape.length, shape.arity, depth, shape.leaves);
    ensures optimal: \let shape = space.huffman.shape;
      \result != 0 && rival.count == shape.leaves && rival.arity == shape.arity &&
      prefix_free(rival) && lengths_within(rival.length, limit, rival.count) ==>
      cost(weight, shape.length, shape.leaves) <= cost(weight, rival.length, shape.leaves);
*/
bool WEIGHTED(hli_limited_lengths)(struct hli_limited_space space, const hli_weight *weight,
                                   uint32_t limit) /*@ ghost (struct hli_words rival) */;
#endif

#ifdef HL_THEOREMS_FANO
/*
 * fano_prefix_free: binary Fano words are prefix-free. It returns how many digits they have in all,
 * and spells them if there is room for that many.
 */
/*@ requires source: within_limits(code) && code.arity == 2 &&
      non_negative(weight, code.count) && fits(2 * total(weight, code.count));
    requires memory: fano_memory(code, room, weight, space);
    terminates \true;
    assigns FANO_ARRAYS;
    ensures digits: \result == digit_count(code.length, code.count) <= code.count * code.count;
    ensures prefix_free: \result <= room ==> prefix_free(code);
*/
int64_t WEIGHTED(hli_fano_words)(struct hli_words code, int64_t room, const hli_weight *weight,
                                 struct hli_fano_space space);
#endif

#ifdef HL_THEOREMS_CHECK
/*@
  // Word a comes before word b in a dictionary, and does not start it.
  predicate first_differ_at(struct hli_words code, integer a, integer b, integer k) =
    0 <= k < code.length[a] && k < code.length[b] && digit_of(code, a, k) < digit_of(code, b, k) &&
    \forall integer j; 0 <= j < k ==> digit_of(code, a, j) == digit_of(code, b, j);

  predicate precedes(struct hli_words code, integer a, integer b) =
    \exists integer k; first_differ_at(code, a, b, k);

  predicate is_listed(struct hli_listing list, integer i) =
    0 <= list.place[i] < list.count && list.symbol[list.place[i]] == i;

  predicate is_ascending(struct hli_listing list, struct hli_words code, integer n) =
    (\forall integer p; 0 <= p < n ==> 0 <= list.symbol[p] < code.count) &&
    \forall integer p, q; 0 <= p < q < n ==> precedes(code, list.symbol[p], list.symbol[q]);

  predicate lists_in_order(struct hli_listing list, struct hli_words code) =
    is_ascending(list, code, list.count) &&
    \forall integer i; 0 <= i < code.count && code.length[i] >= 1 ==> is_listed(list, i);
*/

/* final_check: whatever the list, only prefix-free words pass; and with the right list they do. */
/*@ requires memory: code_readable(code) && listing_memory(list, code);
    terminates \true;
    assigns \nothing;
    ensures sound: \result != 0 ==> words_prefix_free(code);
    ensures complete: words_prefix_free(code) && lists_in_order(list, code) ==> \result != 0;
*/
bool hli_check_prefix_free(struct hli_words code, struct hli_listing list);

/* And a code passes this if it is within the limit, and each symbol[k] has a word of length[k]. */
/*@ requires memory: \valid_read(code.length + (0 .. code.count - 1)) &&
      \valid_read(symbol + (0 .. count - 1)) && \valid_read(length + (0 .. count - 1));
    terminates \true;
    assigns \nothing;
    ensures decides: \result != 0 <==>
      (\forall integer i; 0 <= i < code.count ==> code.length[i] <= limit) &&
      \forall integer k; 0 <= k < count ==>
        symbol[k] < code.count && code.length[symbol[k]] == length[k] >= 1;
*/
bool hli_check_lengths(struct hli_words code, uint32_t limit, const uint32_t *symbol,
                       const uint32_t *length, uint32_t count);
#endif

#ifdef HL_THEOREMS_DECODES
/*@
  predicate is_message(struct hli_words code, int32_t *message, integer n) =
    \forall integer i; 0 <= i < n ==> 0 <= message[i] < code.count && code.length[message[i]] >= 1;

  logic integer encoded_length(struct hli_words code, int32_t *message, integer n) =
    n <= 0 ? 0 : encoded_length(code, message, n - 1) + code.length[message[n - 1]];

  // The n digits from `at` on are the first n of the symbol's word.
  predicate agrees(struct hli_words code, integer symbol, uint8_t *digits, integer at, integer n) =
    \forall integer k; 0 <= k < n ==> digits[at + k] == digit_of(code, symbol, k);

  // The symbol's whole word stands at `at`, and ends by `end`.
  predicate word_at(struct hli_words code, integer symbol, uint8_t *digits, integer at,
                    integer end) =
    0 <= symbol < code.count && at + code.length[symbol] <= end &&
    agrees(code, symbol, digits, at, code.length[symbol]);

  // The digits from `at` to `end` are the start of the symbol's word, and not all of it.
  predicate cut_word_at(struct hli_words code, integer symbol, uint8_t *digits, integer at,
                        integer end) =
    0 <= symbol < code.count && at + code.length[symbol] > end &&
    agrees(code, symbol, digits, at, end - at);

  // Word i ends at boundary[i + 1]. With j for i + 1, a prover does not unroll this for ever.
  predicate are_boundaries(struct hli_words code, int32_t *message, integer n, uint64_t *boundary) =
    boundary[0] == 0 &&
    \forall integer i, j; 0 <= i < j <= n && j - i < 2 ==>
      boundary[j] == boundary[i] + code.length[message[i]];

  predicate words_stand(struct hli_words code, int32_t *message, integer n, uint8_t *digits,
                        uint64_t *boundary, integer end) =
    \forall integer i; 0 <= i < n ==> word_at(code, message[i], digits, boundary[i], end);

  // The digits up to boundary[n] are the words of the n symbols, end to end.
  predicate spells(struct hli_words code, int32_t *message, integer n, uint8_t *digits,
                   uint64_t *boundary) =
    are_boundaries(code, message, n, boundary) &&
    words_stand(code, message, n, digits, boundary, boundary[n]);

  // The digits are a message of n symbols, encoded in a prefix-free code.
  predicate is_encoding(uint8_t *digits, integer length, struct hli_words code, int32_t *message,
                        integer n, uint64_t *boundary) =
    words_prefix_free(code) && is_message(code, message, n) &&
    spells(code, message, n, digits, boundary) && boundary[n] == length;
*/

/* decodes: with a prefix-free code, the encoder writes an encoding of the message, */
/*@ requires message: is_message(code, message, count);
    requires memory: encoding_memory(digits, encoded_length(code, message, count), boundary, code,
                                     message, count);
    terminates \true;
    assigns digits[0 .. encoded_length(code, message, count) - 1], boundary[0 .. count];
    ensures length: boundary[count] == encoded_length(code, message, count);
    ensures spells: spells(code, message, count, digits, boundary);
    ensures encodes: \old(words_prefix_free(code)) ==>
      is_encoding(digits, boundary[count], code, message, count, boundary);
*/
void hli_encode_digits(uint8_t *digits, uint64_t *boundary, struct hli_words code,
                       const int32_t *message, uint32_t count);

/*
 * and from an encoding of any message `sent`, the decoder returns that message. It asks nothing of
 * the digits or the words, and says where and why it stops.
 */
/*@ requires memory: decoding_memory(message, boundary, code, digits, length);
    terminates \true;
    assigns message[0 .. length - 1], boundary[0 .. length];
    ensures whole: \old(is_encoding(digits, length, code, sent, n, written)) ==>
      \result.status == HLI_DECODED && \result.count == n;
    ensures same: \old(is_encoding(digits, length, code, sent, n, written)) ==>
      \forall integer i; 0 <= i < n ==> message[i] == \old(sent[i]);
    ensures within: \result.count <= boundary[\result.count] <= length;
    ensures spells: spells(code, message, \result.count, digits, boundary);
    ensures stuck: \forall integer symbol;
      word_at(code, symbol, digits, boundary[\result.count], length) ==> code.length[symbol] == 0;
    ensures decoded: \result.status == HLI_DECODED <==> boundary[\result.count] == length;
    ensures ends_inside: \result.status == HLI_ENDS_INSIDE_WORD <==>
      boundary[\result.count] < length &&
      \exists integer symbol; cut_word_at(code, symbol, digits, boundary[\result.count], length);
    ensures no_such_word: \result.status == HLI_DECODED || \result.status == HLI_ENDS_INSIDE_WORD ||
      \result.status == HLI_NO_SUCH_WORD;
*/
struct hli_decoded hli_decode_digits(int32_t *message, uint64_t *boundary, struct hli_words code,
                                     const uint8_t *digits, uint64_t length)
    /*@ ghost (const int32_t *sent, uint32_t n, const uint64_t *written) */;
#endif

#ifdef HL_THEOREMS_ENTROPY
/*
 * The source coding theorem, for 64-bit weights. With W the total weight and D the arity, the mean
 * length is L = cost / W, and the entropy in digits is H = sum of w/W log_D(W/w). The provers know
 * no logarithms, so H <= L < H + 1 is multiplied by W and put in the exponent of D:
 *
 *     W^W  <=  D^cost * product of w^w  <  (D W)^W
 *
 * power(0, 0) is 1, so a weight of 0 adds nothing to H.
 */
/*@
  logic integer self_powers(hli_weight *weight, integer n) =
    n <= 0 ? 1 : self_powers(weight, n - 1) * power(value(weight[n - 1]), value(weight[n - 1]));

  // The middle term, which is W^W * D^(W (L - H)).
  logic integer excess(hli_weight *weight, uint32_t *length, integer arity, integer n) =
    power(arity, cost(weight, length, n)) * self_powers(weight, n);

  // H <= L.
  predicate at_least_entropy(hli_weight *weight, uint32_t *length, integer arity, integer n) =
    power(total(weight, n), total(weight, n)) <= excess(weight, length, arity, n);

  predicate two_occur(hli_weight *weight, integer n) =
    \exists integer i, j; 0 <= i < j < n && value(weight[i]) > 0 && value(weight[j]) > 0;

  // L < H + 1. If only one symbol occurs, H is 0 and its word still has a digit, so L <= H + 1.
  predicate within_a_digit(hli_weight *weight, uint32_t *length, integer arity, integer n) =
    \let bound = power(arity * total(weight, n), total(weight, n));
    excess(weight, length, arity, n) <= bound &&
    (two_occur(weight, n) ==> excess(weight, length, arity, n) < bound);
*/

/* No prefix-free code beats the entropy. */
/*@ requires code: 2 <= code.arity <= MAX_ARITY && prefix_free(code);
    requires source: fits(total(weight, code.count));
    requires memory: \valid_read(weight + (0 .. code.count - 1)) &&
      \valid_read(code.length + (0 .. code.count - 1));
    terminates \true;
    assigns \nothing;
    ensures lower: at_least_entropy(weight, code.length, code.arity, code.count);
*/
void theorem_entropy_limit(struct hli_words code, const hli_weight *weight);
#endif

#ifdef HL_THEOREMS_ENTROPY_OF_HUFFMAN
/*
 * The lengths that hli_huffman_lengths gives are within a digit of the entropy. This function
 * passes `space` and `weight` to it untouched. `scratch` only holds the rival that the proof needs.
 */
/*@ requires source: padded(space.shape) && total(weight, space.shape.leaves) > 0 &&
      fits(total(weight, space.shape.leaves));
    requires memory: huffman_memory(space, weight) && scratch_memory(scratch, space, weight);
    terminates \true;
    assigns HUFFMAN_ARRAYS, scratch[0 .. space.shape.leaves - 1];
    ensures succeeds: \result != 0;
    ensures lower:
      at_least_entropy(weight, space.shape.length, space.shape.arity, space.shape.leaves);
    ensures upper:
      within_a_digit(weight, space.shape.length, space.shape.arity, space.shape.leaves);
*/
bool theorem_entropy_bounds(struct hli_workspace space, const hli_weight *weight,
                            uint32_t *scratch);
#endif
