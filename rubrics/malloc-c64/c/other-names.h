/* Some courses give the functions of memlib.h these names. A hand-in need not include this file. */
#include <stddef.h>
#include <stdint.h>

void *mm_sbrk(intptr_t incr);
void *mm_heap_lo(void);
void *mm_heap_hi(void);
size_t mm_heapsize(void);
size_t mm_pagesize(void);
void *mm_memcpy(void *to, const void *from, size_t count);
void *mm_memset(void *to, int value, size_t count);
