/* Joins the assignment's four functions to the grader. */
#include <limits.h>

#include "allocgrade.h"

void memory_init(void *region, unsigned int size);
void *memory_alloc(unsigned int size);
int memory_free(void *block);
int memory_check(void *pointer);

void allocgrade_init(void *memory, size_t size, size_t alignment) { memory_init(memory, size); }
bool allocgrade_is_allocated(void *pointer) { return memory_check(pointer) != 0; }

/* A size that no int can hold is not tried. */
void *allocgrade_allocate(size_t size) { return size <= INT_MAX ? memory_alloc(size) : NULL; }

void allocgrade_free(void *block) {
    if (memory_free(block) != 0) allocgrade_fail("memory_free did not return 0 for a live block.");
}
