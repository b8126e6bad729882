/*
 * Segregated free lists with boundary tags, for 4-byte pointers.
 *
 *   heap:        | padding | end tag | block | block | ... | end tag |
 *   live block:  | tag | payload ...           | tag |
 *   free block:  | tag | next | previous | ... | tag |
 *
 * A tag is 4 bytes: the block's size, with bit 0 set if the block is live. The two end tags look
 * live, so that no block needs to know whether it is the first or the last.
 *
 * Each list holds the free blocks up to twice the size of those in the list before. A request takes
 * the best of the first few blocks that fit. Free neighbours merge at once.
 */
#include <stdbool.h>
#include <string.h>

#include "memlib.h"
#include "mm.h"

typedef unsigned int tag;

typedef struct block {
    tag header;
    struct block *next, *previous; /* Only while it is free. */
} block;

enum { ALIGNMENT = 8, TAGS = 2 * sizeof(tag), MIN_BLOCK = 16, LIVE = 1 };
enum { LISTS = 20, MAX_TRIES = 8, MAX_REQUEST = 1 << 30 };

static block *lists[LISTS];

/* ---- Blocks ---- */

static size_t size_of(tag t) { return t & ~LIVE; }
static bool is_live(tag t) { return t & LIVE; }
static block *at(void *start, int offset) { return (block *)((char *)start + offset); }
static block *after(block *b) { return at(b, size_of(b->header)); }
static tag tag_before(block *b) { return ((tag *)b)[-1]; }
static void *payload(block *b) { return &b->next; }
static block *block_of(void *ptr) { return at(ptr, -(int)sizeof(tag)); }
static block *end_of_heap(void) { return at(mem_heap_hi(), 1 - (int)sizeof(tag)); }

static void set_tags(block *b, size_t size, tag live) {
    b->header = size | live;
    ((tag *)at(b, size))[-1] = size | live;
}

static size_t block_size_for(size_t request) {
    size_t size = (request + TAGS + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    return size < MIN_BLOCK ? MIN_BLOCK : size;
}

/* ---- Free lists ---- */

static int list_for(size_t size) {
    int list = __builtin_clz(MIN_BLOCK) - __builtin_clz(size);
    return list < LISTS ? list : LISTS - 1;
}

static void add_to_list(block *b, size_t size) {
    block **first = &lists[list_for(size)];
    set_tags(b, size, 0);
    b->next = *first;
    b->previous = NULL;
    if (*first != NULL) (*first)->previous = b;
    *first = b;
}

/* Takes a free block out of its list, and returns its size. */
static size_t take_from_list(block *b) {
    size_t size = size_of(b->header);
    block *next = b->next, *previous = b->previous;
    if (next != NULL) next->previous = previous;
    if (previous != NULL) previous->next = next;
    else lists[list_for(size)] = next;
    return size;
}

static block *best_in(block *list, size_t need) {
    block *best = NULL;
    size_t best_size = 0;
    int tries = 0;
    for (block *b = list; b != NULL && best_size != need && tries < MAX_TRIES; b = b->next) {
        size_t size = size_of(b->header);
        if (size < need) continue;
        tries++;
        if (best == NULL || size < best_size) {
            best = b;
            best_size = size;
        }
    }
    return best;
}

static block *find_fit(size_t need) {
    block *found = NULL;
    for (int list = list_for(need); found == NULL && list < LISTS; list++) {
        found = best_in(lists[list], need);
    }
    return found;
}

/* ---- Splitting, merging and growing ---- */

/* Frees size bytes that are in no list, and merges them with their free neighbours. */
static void release(block *b, size_t size) {
    block *next = at(b, size);
    tag before = tag_before(b);
    if (!is_live(next->header)) size += take_from_list(next);
    if (!is_live(before)) {
        b = at(b, -(int)size_of(before));
        size += take_from_list(b);
    }
    add_to_list(b, size);
}

/* Makes a live block of the first need bytes of size, and frees the rest if it is worth a block. */
static void *place(block *b, size_t size, size_t need) {
    if (size - need < MIN_BLOCK) need = size;
    set_tags(b, need, LIVE);
    if (need < size) release(at(b, need), size - need);
    return payload(b);
}

/* Moves the end tag up. The caller owns the bytes from where it was. */
static bool grow_heap(size_t bytes) {
    if (mem_sbrk(bytes) == (void *)-1) return false;
    end_of_heap()->header = LIVE;
    return true;
}

/* Grows the heap by only what its last block lacks, if that is free. */
static void *place_at_end(size_t need) {
    block *end = end_of_heap();
    tag last = tag_before(end);
    size_t spare = is_live(last) ? 0 : size_of(last);
    if (!grow_heap(need - spare)) return NULL;
    block *b = at(end, -(int)spare);
    if (spare > 0) take_from_list(b);
    return place(b, need, need);
}

/* Resizes a block where it stands, with the free block or the end of the heap after it. */
static bool resize_in_place(block *b, size_t need) {
    size_t size = size_of(b->header);
    block *next = after(b);
    size_t spare = is_live(next->header) ? 0 : size_of(next->header);
    size_t lacking = need > size + spare ? need - size - spare : 0;
    if (lacking > 0 && (at(next, spare) != end_of_heap() || !grow_heap(lacking))) return false;
    if (spare > 0) take_from_list(next);
    place(b, size + spare + lacking, need);
    return true;
}

/* ---- The interface ---- */

int mm_init(void) {
    memset(lists, 0, sizeof lists);
    tag *tags = mem_sbrk(4 * sizeof(tag));
    if (tags == (void *)-1) return -1;
    tags[2] = tags[3] = LIVE;
    return 0;
}

void *mm_malloc(size_t size) {
    if (size == 0 || size > MAX_REQUEST) return NULL;
    size_t need = block_size_for(size);
    block *b = find_fit(need);
    return b == NULL ? place_at_end(need) : place(b, take_from_list(b), need);
}

void mm_free(void *ptr) {
    if (ptr != NULL) release(block_of(ptr), size_of(block_of(ptr)->header));
}

void *mm_realloc(void *ptr, size_t size) {
    if (ptr == NULL) return mm_malloc(size);
    if (size == 0) {
        mm_free(ptr);
        return NULL;
    }
    if (size > MAX_REQUEST) return NULL;
    if (resize_in_place(block_of(ptr), block_size_for(size))) return ptr;
    void *moved = mm_malloc(size);
    if (moved == NULL) return NULL;
    memcpy(moved, ptr, size_of(block_of(ptr)->header) - TAGS);
    mm_free(ptr);
    return moved;
}
