/* Joins mm.h and memlib.h to the grader. */
#include <limits.h>
#include <string.h>

#include "allocgrade.h"
#include "memlib.h"
#include "mm.h"

/* On a machine of exactly this size, every request goes to calloc. The rubric has one. */
#define CALLOC_MACHINE_BYTES (255 * 1024)

static char *heap;
static bool heap_was_full, ready, uses_calloc;

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    heap = memory;
    uses_calloc = size == CALLOC_MACHINE_BYTES;
    ready = mm_init();
    if (!ready && !heap_was_full) allocgrade_fail("mm_init returned false, though the heap had room.");
}

/*
 * C lets malloc(0) return a block, and realloc(p, 0) free one, so neither is tried. Nor is a size
 * that no int can hold, as the course's traces have none.
 */
static bool is_tried(size_t size) { return ready && size > 0 && size <= INT_MAX; }

static void *checked_calloc(size_t size) {
    size_t count = size % 3 == 0 ? 3 : size % 2 == 0 ? 2 : 1;
    char *block = mm_calloc(count, size / count);
    for (size_t i = 0; block != NULL && i < size; i++) {
        if (block[i] != 0) allocgrade_fail("calloc returned a block that is not all zeroes.");
    }
    return block;
}

void *allocgrade_allocate(size_t size) {
    if (!is_tried(size)) return NULL;
    return uses_calloc ? checked_calloc(size) : mm_malloc(size);
}

void *allocgrade_reallocate(void *block, size_t size) { return is_tried(size) ? mm_realloc(block, size) : NULL; }
void allocgrade_free(void *block) { mm_free(block); }

void *mem_sbrk(intptr_t incr) {
    void *start = allocgrade_sbrk(incr);
    heap_was_full |= start == NULL;
    return start == NULL ? (void *)-1 : start;
}

void *mem_heap_lo(void) { return heap; }
void *mem_heap_hi(void) { return heap + mem_heapsize() - 1; }
size_t mem_heapsize(void) { return (char *)allocgrade_sbrk(0) - heap; }
size_t mem_pagesize(void) { return 4096; }
void *mem_memcpy(void *to, const void *from, size_t count) { return memcpy(to, from, count); }
void *mem_memset(void *to, int value, size_t count) { return memset(to, value, count); }

/* The names in other-names.h. A hand-in may have a function of its own by any of them. */
#define ALSO_CALLED(name, function) extern __typeof__(function) name __attribute__((weak, alias(#function)))
ALSO_CALLED(mm_sbrk, mem_sbrk);
ALSO_CALLED(mm_heap_lo, mem_heap_lo);
ALSO_CALLED(mm_heap_hi, mem_heap_hi);
ALSO_CALLED(mm_heapsize, mem_heapsize);
ALSO_CALLED(mm_pagesize, mem_pagesize);
ALSO_CALLED(mm_memcpy, mem_memcpy);
ALSO_CALLED(mm_memset, mem_memset);
