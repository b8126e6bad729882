/* The functions that you write in mm.c, where macros give four of them their names. */
#ifndef MM_H
#define MM_H

#include <stdbool.h>
#include <stdio.h>

/* Prepares an empty heap. Returns false if there is no room. */
bool mm_init(void);

/* Returns a payload of at least size bytes at a multiple of 16, or NULL. */
void *mm_malloc(size_t size);

/* Takes a block back. */
void mm_free(void *ptr);

/* Resizes a block, and keeps its first min(old, new) bytes. Returns NULL if there is no room. */
void *mm_realloc(void *ptr, size_t size);

/* Returns a block of count * size zero bytes, or NULL. */
void *mm_calloc(size_t count, size_t size);

/* Your own check of the heap, for you to call while you debug. */
bool mm_checkheap(int line);

#endif
