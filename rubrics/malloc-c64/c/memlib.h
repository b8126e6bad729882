/* The heap. It starts empty, and can only grow. */
#ifndef MEMLIB_H
#define MEMLIB_H

#include <stdbool.h>
#include <stdint.h>
#include <unistd.h>

/* Adds incr bytes to the heap, and returns the first of them; (void *)-1 if there is no room. */
void *mem_sbrk(intptr_t incr);

/* The heap's first byte, and its last. */
void *mem_heap_lo(void);
void *mem_heap_hi(void);

size_t mem_heapsize(void);
size_t mem_pagesize(void);

/* The same as memcpy and memset. */
void *mem_memcpy(void *to, const void *from, size_t count);
void *mem_memset(void *to, int value, size_t count);

#endif
