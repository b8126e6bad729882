/*
 * Your allocator. As it stands, it refuses every request.
 *
 * Replace this comment with a drawing of your blocks, and say how you find a free one.
 */
#include <string.h>

#include "memlib.h"
#include "mm.h"

int mm_init(void) {
    /* TODO: get room for your bookkeeping from mem_sbrk, and set it up. */
    return 0;
}

void *mm_malloc(size_t size) {
    /* TODO: find or make room for size bytes, at a multiple of 8. */
    return NULL;
}

void mm_free(void *ptr) {
    /* TODO: let later requests use this block's space. */
}

void *mm_realloc(void *ptr, size_t size) {
    /* TODO: resize the block, in place if you can. */
    return NULL;
}
