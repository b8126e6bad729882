/*
 * Your allocator. As it stands, it refuses every request.
 *
 * Replace this comment with a drawing of your blocks, and say how you find a free one.
 */
#include <stdint.h>
#include <string.h>

#include "memlib.h"
#include "mm.h"

/* Keep these lines. They keep your functions apart from the C library's. */
#ifdef DRIVER
#define malloc mm_malloc
#define free mm_free
#define realloc mm_realloc
#define calloc mm_calloc
#endif

bool mm_init(void) {
    /* TODO: get room for your bookkeeping from mem_sbrk, and set it up. */
    return true;
}

void *malloc(size_t size) {
    /* TODO: find or make room for size bytes, at a multiple of 16. */
    return NULL;
}

void free(void *ptr) {
    /* TODO: let later requests use this block's space. */
}

void *realloc(void *ptr, size_t size) {
    /* TODO: resize the block, in place if you can. */
    return NULL;
}

void *calloc(size_t count, size_t size) {
    if (size != 0 && count > SIZE_MAX / size) return NULL;
    void *block = malloc(count * size);
    return block == NULL ? NULL : memset(block, 0, count * size);
}

bool mm_checkheap(int line) {
    /* TODO: walk the heap, and print the line if something is wrong. */
    return true;
}
