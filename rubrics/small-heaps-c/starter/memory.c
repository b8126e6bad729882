/*
 * Your allocator. As it stands, it refuses every request.
 *
 * You may add a main for your own tests. The grader does not run it.
 */
#include <stddef.h>

/* The one global variable that you may have. */
static unsigned char *region;

void memory_init(void *ptr, unsigned int size) {
    region = ptr;
    /* TODO: set up your bookkeeping. The region holds garbage, not zeroes. */
}

/* Returns a block of size bytes, or NULL. */
void *memory_alloc(unsigned int size) {
    /* TODO */
    return NULL;
}

/* Takes a live block back, and returns 0. */
int memory_free(void *valid_ptr) {
    /* TODO */
    return 0;
}

/* Returns 1 if a live block starts exactly at ptr, and otherwise 0. */
int memory_check(void *ptr) {
    /* TODO */
    return 0;
}
