/*
 * Joins mem.h to the grader. Each policy has functions and an arena of its own, so the arena is set
 * up at its first use, and the policy can change only while no block is live.
 */
#undef malloc
#undef calloc
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "allocgrade.h"
#include "mem.h"

static void *arena;
static size_t arena_bytes;
static bool worst, started, ready, arena_taken;
static int live_blocks;

/* A second call goes to the C library, which the grader reports. */
void *allocgrade_arena(size_t size) {
    if (arena_taken) return malloc(size);
    arena_taken = true;
    return arena;
}

void *allocgrade_zeroed_arena(size_t count, size_t size) {
    return memset(allocgrade_arena(count * size), 0, count * size);
}

static bool start(void) {
    if (!started) {
        started = true;
        arena_taken = false;
        ready = (worst ? worst_fit_memory_init(arena_bytes) : best_fit_memory_init(arena_bytes)) >= 0;
    }
    return ready;
}

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    arena = memory;
    arena_bytes = size;
}

void allocgrade_use_policy(enum allocgrade_policy policy) {
    if (worst == (policy == ALLOCGRADE_WORST_FIT)) return;
    if (live_blocks > 0) allocgrade_fail("The trace changes the policy while blocks are live.");
    worst = !worst;
    started = false;
}

/* A size that no int can hold is not tried. */
void *allocgrade_allocate(size_t size) {
    if (!start() || size > INT_MAX) return NULL;
    void *block = worst ? worst_fit_alloc(size) : best_fit_alloc(size);
    live_blocks += block != NULL;
    return block;
}

void allocgrade_free(void *block) {
    live_blocks--;
    worst ? worst_fit_dealloc(block) : best_fit_dealloc(block);
}

int allocgrade_count_fragments(size_t size) {
    if (!start()) return 0;
    return worst ? worst_fit_count_extfrag(size) : best_fit_count_extfrag(size);
}
