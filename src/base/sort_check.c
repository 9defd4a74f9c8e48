#include "base/sort_check.h"

bool hli_check_order(const hli_weight *leaf, const int32_t *order, const hli_weight *weight,
                     uint32_t n, uint32_t from)
{
    int64_t k = from;
    hli_weight last_weight = k > 0 ? leaf[k - 1] : 0;
    int64_t last_symbol = k > 0 ? order[k - 1] : -1;
    /*@ loop invariant range: 0 <= k <= n;
        loop invariant last: k > 0 ==> last_weight == leaf[k - 1] && last_symbol == order[k - 1];
        loop invariant ranked: ranked(leaf, order, weight, n, k);
        loop assigns k, last_weight, last_symbol;
        loop variant n - k;
    */
    for (; k < n; k++) {
        int64_t symbol = order[k];
        /* In this order, the tests compile to a branch each. */
        if (symbol < 0 || leaf[k] < last_weight)
            return false;
        hli_weight rise = leaf[k] - last_weight;
        if (symbol >= n || leaf[k] != weight[symbol])
            return false;
        /* Ties come at random, so they must not cause a branch of their own. */
        if (rise < (symbol <= last_symbol))
            return false;
        /*@ assert heaviest: \forall integer p; 0 <= p < k ==>
              leaf[p] < leaf[k] || (leaf[p] == leaf[k] && order[p] < symbol); */
        last_weight = leaf[k];
        last_symbol = symbol;
    }
    return true;
}
