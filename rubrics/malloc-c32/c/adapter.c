/* Joins mm.h and memlib.h to the grader. */
#include <limits.h>

#include "allocgrade.h"
#include "memlib.h"
#include "mm.h"

/* Some hand-ins read this variable of the course's driver. */
__attribute__((weak)) int verbose;

static char *heap;
static bool heap_was_full, ready;

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    heap = memory;
    ready = mm_init() >= 0;
    if (!ready && !heap_was_full) allocgrade_fail("mm_init failed, though the heap had room.");
}

/*
 * C lets malloc(0) return a block, and realloc(p, 0) free one, so neither is tried. Nor is a size
 * that no int can hold, as the course's traces have none.
 */
static bool is_tried(size_t size) { return ready && size > 0 && size <= INT_MAX; }

void *allocgrade_allocate(size_t size) { return is_tried(size) ? mm_malloc(size) : NULL; }
void *allocgrade_reallocate(void *block, size_t size) { return is_tried(size) ? mm_realloc(block, size) : NULL; }
void allocgrade_free(void *block) { mm_free(block); }

void *mem_sbrk(int incr) {
    void *start = allocgrade_sbrk(incr);
    heap_was_full |= start == NULL;
    return start == NULL ? (void *)-1 : start;
}

void *mem_heap_lo(void) { return heap; }
void *mem_heap_hi(void) { return heap + mem_heapsize() - 1; }
size_t mem_heapsize(void) { return (char *)allocgrade_sbrk(0) - heap; }
size_t mem_pagesize(void) { return 4096; }
void mem_init(void) {}
