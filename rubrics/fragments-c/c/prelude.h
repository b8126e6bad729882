/* Read before each of your files. It makes your one call of malloc get the grader's arena. */
#include <stddef.h>

void *allocgrade_arena(size_t size);
void *allocgrade_zeroed_arena(size_t count, size_t size);

#define malloc allocgrade_arena
#define calloc allocgrade_zeroed_arena
