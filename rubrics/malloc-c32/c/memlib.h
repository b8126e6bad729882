/* The heap. It starts empty, and can only grow. */
#ifndef MEMLIB_H
#define MEMLIB_H

#include <unistd.h>

/* Adds incr bytes to the heap, and returns the first of them; (void *)-1 if there is no room. */
void *mem_sbrk(int incr);

/* The heap's first byte, and its last. */
void *mem_heap_lo(void);
void *mem_heap_hi(void);

size_t mem_heapsize(void);
size_t mem_pagesize(void);

/* The grader has set the heap up already, so this does nothing. */
void mem_init(void);

#endif
