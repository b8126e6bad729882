/* Your two allocators. As they stand, they refuse every request. mem.h describes each function. */
#include <stdlib.h>

#include "mem.h"

int best_fit_memory_init(size_t size) {
    /* TODO: call malloc(size) once, and set up your bookkeeping inside what it returns. */
    return 0;
}

int worst_fit_memory_init(size_t size) {
    /* TODO */
    return 0;
}

void *best_fit_alloc(size_t size) {
    /* TODO: take the smallest hole that is large enough. */
    return NULL;
}

void *worst_fit_alloc(size_t size) {
    /* TODO: take the largest hole. */
    return NULL;
}

void best_fit_dealloc(void *ptr) {
    /* TODO */
}

void worst_fit_dealloc(void *ptr) {
    /* TODO */
}

int best_fit_count_extfrag(size_t size) {
    /* TODO */
    return 0;
}

int worst_fit_count_extfrag(size_t size) {
    /* TODO */
    return 0;
}
