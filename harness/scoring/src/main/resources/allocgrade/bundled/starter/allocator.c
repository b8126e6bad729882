/* Your allocator. allocgrade.h describes each function. This one refuses every request. */
#include "allocgrade.h"

void allocgrade_init(void *memory, size_t size, size_t alignment) {}

void *allocgrade_allocate(size_t size) { return NULL; }

void allocgrade_free(void *block) {}
