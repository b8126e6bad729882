/*
 * Passes requests on to a sound allocator, whose allocgrade_allocate has been renamed. Each macro
 * changes one thing, so that the cost of that alone can be seen.
 */
#undef allocgrade_allocate
#undef allocgrade_use_policy
#include <limits.h>

#include "allocgrade.h"

void *sound_allocate(size_t size);

void *allocgrade_allocate(size_t size) {
#if defined IdleLoop
    for (int turn = 0; turn < 500; turn++) {}
#elif defined PaddedBlocks
    if (size <= INT_MAX) size = (size + 63) / 64 * 64;
#elif defined GrantsSizeZero
    if (size == 0) size = 1;
#elif defined Overflows
    if (size > INT_MAX - 16 && size <= INT_MAX) size = 1;
#endif
    char *block = sound_allocate(size);
#if defined ZeroWhenFull
    size_t memory = (size_t)allocgrade_module_count() * allocgrade_banks_per_module() * allocgrade_bank_size();
    if (block == NULL && size > 0 && size <= memory) return (void *)-1;
#elif defined ReadsUndefined
    static int ignored;
    if (block != NULL && ignored == 0) ignored = 1 | block[size - 1];
#endif
    return block;
}

#if defined EmptyUsePolicy
void allocgrade_use_policy(enum allocgrade_policy policy) {}
#endif
