/* A sorting network for short lists, on processors with AVX-512. It is not proved. */
#ifndef HUFFLAB_BASE_SORT_NETWORK_H
#define HUFFLAB_BASE_SORT_NETWORK_H

#include "base/sort.h"

enum hli_network_result {
    HLI_NETWORK_DECLINED, /* the list is too long, or the processor has no AVX-512 */
    HLI_NETWORK_ROUGH, /* only the symbols are filled in, and close weights may be out of order */
    HLI_NETWORK_SORTED,
};

enum hli_network_result hli_sort_by_network(struct hli_ranking sorted, const uint64_t *weights,
                                            uint32_t count);

#endif
