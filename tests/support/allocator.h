/*
 * Replaces malloc for a whole test program, the C library's and zlib's calls included, so that any
 * one allocation can be made to fail. GMP cannot recover from that, and is left out.
 */
#ifndef TESTS_SUPPORT_ALLOCATOR_H
#define TESTS_SUPPORT_ALLOCATOR_H

#include <dlfcn.h>
#include <errno.h>
#include <gmp.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static struct {
    size_t count;   /* of allocations */
    size_t failing; /* the count at which one fails, or 0 */
    long live;      /* meaningless under ASan, which has its own strdup, and finds leaks itself */
} allocator;

/* These run before the sanitizers are ready. */
#define PLAIN __attribute__((no_sanitize("address", "undefined")))

#define DEFINE_REAL(name)                                                                          \
    extern __typeof__(name) sanitizer_##name __asm__("__interceptor_" #name)                       \
        __attribute__((weak));                                                                     \
    PLAIN static __typeof__(name) *real_##name(void)                                               \
    {                                                                                              \
        static __typeof__(name) *found;                                                            \
        if (!found)                                                                                \
            found =                                                                                \
                sanitizer_##name ? sanitizer_##name : (__typeof__(name) *)dlsym(RTLD_NEXT, #name); \
        return found;                                                                              \
    }

DEFINE_REAL(malloc)
DEFINE_REAL(realloc)
DEFINE_REAL(free)

PLAIN static bool grants(bool is_new)
{
    if (++allocator.count == allocator.failing) {
        errno = ENOMEM;
        return false;
    }
    allocator.live += is_new;
    return true;
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): each C library has its own
PLAIN void *malloc(size_t size)
{
    return grants(true) ? real_malloc()(size) : NULL;
}

/* musl's own calloc would come back through malloc, and be counted twice. */
PLAIN void *calloc(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || !grants(true))
        return NULL;
    void *memory = real_malloc()(bytes);
    return memory ? memset(memory, 0, bytes) : NULL;
}

PLAIN void *realloc(void *memory, size_t size)
{
    return grants(!memory) ? real_realloc()(memory, size) : NULL;
}

PLAIN void free(void *memory)
{
    allocator.live -= memory != NULL;
    real_free()(memory);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

static void *allocate_for_gmp(size_t size)
{
    allocator.live++;
    return real_malloc()(size);
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return real_realloc()(memory, size);
}

static inline void spare_gmp(void)
{
    mp_set_memory_functions(allocate_for_gmp, reallocate_for_gmp, NULL);
}

static inline bool counts_leaks(void)
{
    return !sanitizer_malloc;
}

#endif
