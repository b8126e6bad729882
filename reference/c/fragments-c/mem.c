/*
 * Best fit and worst fit over one kind of arena: blocks that follow each other with no gaps.
 *
 *   arena:  | header | payload ... | header | payload ... | ...
 *
 * A header holds the size of its own payload and of the one before, so that a block finds both of
 * its neighbours. The two policies differ only in which hole they prefer.
 */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#include "mem.h"

enum { ALIGNMENT = 4, LIVE = 1 };

typedef struct {
    uint32_t size_and_live;
    uint32_t size_before;
} block;

typedef struct {
    block *first, *end;
} arena;

typedef bool preference(size_t size, size_t chosen_size);

static arena best, worst;

/* ---- Blocks ---- */

static size_t size_of(block *b) { return b->size_and_live & ~LIVE; }
static bool is_free(block *b) { return !(b->size_and_live & LIVE); }
static block *after(block *b) { return (block *)((char *)(b + 1) + size_of(b)); }
static block *before(block *b) { return (block *)((char *)(b - 1) - b->size_before); }

static void set_size(arena *a, block *b, size_t size, uint32_t live) {
    b->size_and_live = size | live;
    if (after(b) != a->end) after(b)->size_before = size;
}

/* ---- An arena ---- */

static int init(arena *a, size_t size) {
    size -= size % ALIGNMENT;
    a->first = a->end = NULL;
    if (size < sizeof(block) + ALIGNMENT || size > UINT32_MAX) return -1;
    a->first = malloc(size);
    if (a->first == NULL) return -1;
    a->end = (block *)((char *)a->first + size);
    set_size(a, a->first, size - sizeof(block), 0);
    return 0;
}

static block *choose(arena *a, size_t need, preference *is_better) {
    block *chosen = NULL;
    for (block *b = a->first; b != a->end; b = after(b)) {
        if (is_free(b) && size_of(b) >= need && (chosen == NULL || is_better(size_of(b), size_of(chosen)))) {
            chosen = b;
        }
    }
    return chosen;
}

static void *allocate(arena *a, size_t size, preference *is_better) {
    if (size == 0 || size > UINT32_MAX) return NULL;
    size_t need = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    block *b = choose(a, need, is_better);
    if (b == NULL) return NULL;
    size_t rest = size_of(b) - need;
    if (rest < sizeof(block) + ALIGNMENT) {
        b->size_and_live |= LIVE;
    } else {
        set_size(a, b, need, LIVE);
        set_size(a, after(b), rest - sizeof(block), 0);
    }
    return b + 1;
}

static void release(arena *a, void *ptr) {
    if (ptr == NULL) return;
    block *b = (block *)ptr - 1;
    size_t size = size_of(b);
    if (after(b) != a->end && is_free(after(b))) size += sizeof(block) + size_of(after(b));
    if (b != a->first && is_free(before(b))) {
        b = before(b);
        size += sizeof(block) + size_of(b);
    }
    set_size(a, b, size, 0);
}

static int count_holes_under(arena *a, size_t size) {
    int count = 0;
    for (block *b = a->first; b != a->end; b = after(b)) count += is_free(b) && size_of(b) < size;
    return count;
}

/* ---- The interface ---- */

static bool is_smaller(size_t size, size_t chosen_size) { return size < chosen_size; }
static bool is_larger(size_t size, size_t chosen_size) { return size > chosen_size; }

int best_fit_memory_init(size_t size) { return init(&best, size); }
void *best_fit_alloc(size_t size) { return allocate(&best, size, is_smaller); }
void best_fit_dealloc(void *ptr) { release(&best, ptr); }
int best_fit_count_extfrag(size_t size) { return count_holes_under(&best, size); }

int worst_fit_memory_init(size_t size) { return init(&worst, size); }
void *worst_fit_alloc(size_t size) { return allocate(&worst, size, is_larger); }
void worst_fit_dealloc(void *ptr) { release(&worst, ptr); }
int worst_fit_count_extfrag(size_t size) { return count_holes_under(&worst, size); }
