/* The functions that you write in mem.c: one set for best fit, and one for worst fit. */
#ifndef MEM_H_
#define MEM_H_

#include <stddef.h>

/*
 * Takes an arena of size bytes from one call of malloc. All bookkeeping must fit inside it.
 * Returns 0, or -1 if the size is too small.
 */
int best_fit_memory_init(size_t size);
int worst_fit_memory_init(size_t size);

/* Returns a payload of size bytes at a multiple of 4, or NULL. */
void *best_fit_alloc(size_t size);
void *worst_fit_alloc(size_t size);

/* Takes a block back, and merges it with its free neighbours at once. */
void best_fit_dealloc(void *ptr);
void worst_fit_dealloc(void *ptr);

/* Counts the holes that are strictly smaller than size. */
int best_fit_count_extfrag(size_t size);
int worst_fit_count_extfrag(size_t size);

#endif
