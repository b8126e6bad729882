/*
 * Segregated free lists for 8-byte pointers, in which a live block costs only 4 bytes.
 *
 *   heap:        | padding | block | block | ... | end header |
 *   live block:  | header | payload ...                  |
 *   free block:  | header | next | previous | ... | size |
 *
 * Every field is 4 bytes, so a block is named by its offset in the heap, and 0 means none. A header
 * holds the block's size and two flags: whether it is live, and whether the block before it is. So
 * only free blocks need their size at their end too.
 *
 * Blocks up to 256 bytes have a list for each size. Above that there are two lists for each
 * doubling. One bit for each list says whether it has any block. Free neighbours merge at once.
 */
#include <stdint.h>
#include <string.h>

#include "memlib.h"
#include "mm.h"

#ifdef DRIVER
#define malloc mm_malloc
#define free mm_free
#define realloc mm_realloc
#define calloc mm_calloc
#endif

typedef uint32_t offset;

enum { ALIGNMENT = 16, FIELD = 4, FIRST_BLOCK = ALIGNMENT - FIELD, NONE = 0 };
enum { LIVE = 1, AFTER_LIVE = 2 };
enum { EXACT_LISTS = 16, LISTS = 24, MAX_TRIES = 6, MAX_REQUEST = 1 << 30 };

static char *heap;
static offset lists[LISTS];
static uint32_t filled_lists;

/* ---- Blocks ---- */

static uint32_t *header(offset b) { return (uint32_t *)(heap + b); }
static offset *next_in_list(offset b) { return header(b) + 1; }
static offset *previous_in_list(offset b) { return header(b) + 2; }
static uint32_t *size_before(offset b) { return header(b) - 1; }
static uint32_t size_of(offset b) { return *header(b) & -ALIGNMENT; }
static uint32_t size_if_free(offset b) { return *header(b) & LIVE ? 0 : size_of(b); }
static uint32_t free_bytes_before(offset b) { return *header(b) & AFTER_LIVE ? 0 : *size_before(b); }
static offset block_of(void *ptr) { return (char *)ptr - heap - FIELD; }
static offset end_of_heap(void) { return mem_heapsize() - FIELD; }
static uint32_t block_size_for(size_t request) { return (request + FIELD + ALIGNMENT - 1) & -ALIGNMENT; }

/* ---- Free lists ---- */

static int list_for(uint32_t size) {
    if (size <= EXACT_LISTS * ALIGNMENT) return size / ALIGNMENT - 1;
    int power = 31 - __builtin_clz(size);
    int list = EXACT_LISTS + 2 * (power - 8) + (size >> (power - 1) & 1);
    return list < LISTS ? list : LISTS - 1;
}

/* Makes a free block. The one before it is live, since free neighbours merge. */
static void add_to_list(offset b, uint32_t size) {
    int list = list_for(size);
    *header(b) = size | AFTER_LIVE;
    *size_before(b + size) = size;
    *header(b + size) &= ~AFTER_LIVE;
    *next_in_list(b) = lists[list];
    *previous_in_list(b) = NONE;
    if (lists[list] != NONE) *previous_in_list(lists[list]) = b;
    lists[list] = b;
    filled_lists |= 1u << list;
}

/* Takes a free block out of its list, and returns its size. */
static uint32_t take_from_list(offset b) {
    uint32_t size = size_of(b);
    int list = list_for(size);
    offset next = *next_in_list(b), previous = *previous_in_list(b);
    if (next != NONE) *previous_in_list(next) = previous;
    if (previous != NONE) *next_in_list(previous) = next;
    else lists[list] = next;
    if (lists[list] == NONE) filled_lists &= ~(1u << list);
    return size;
}

/* Returns the smallest of the first few blocks that fit. */
static offset best_in(int list, uint32_t need) {
    if (list < EXACT_LISTS) return lists[list];
    offset best = NONE;
    uint32_t best_size = UINT32_MAX;
    int tries = 0;
    for (offset b = lists[list]; b != NONE && best_size != need && tries < MAX_TRIES; b = *next_in_list(b)) {
        uint32_t size = size_of(b);
        if (size < need) continue;
        tries++;
        if (size < best_size) {
            best = b;
            best_size = size;
        }
    }
    return best;
}

static offset find_fit(uint32_t need) {
    for (uint32_t left = filled_lists & (~0u << list_for(need)); left != 0; left &= left - 1) {
        offset found = best_in(__builtin_ctz(left), need);
        if (found != NONE) return found;
    }
    return NONE;
}

/* ---- Splitting, merging and growing ---- */

/* Makes a live block of the first need bytes of size, and frees the rest. A live block follows. */
static void *place(offset b, uint32_t size, uint32_t need) {
    *header(b) = need | LIVE | (*header(b) & AFTER_LIVE);
    if (need < size) add_to_list(b + need, size - need);
    else *header(b + size) |= AFTER_LIVE;
    return heap + b + FIELD;
}

/* Moves the end header up. The caller owns the bytes from where it was. */
static bool grow_heap(uint32_t bytes) {
    if (mem_sbrk(bytes) == (void *)-1) return false;
    *header(end_of_heap()) = LIVE;
    return true;
}

/* Grows the heap by only what its last block lacks, if that is free. */
static void *place_at_end(uint32_t need) {
    offset end = end_of_heap();
    uint32_t spare = free_bytes_before(end);
    if (!grow_heap(need - spare)) return NULL;
    if (spare > 0) take_from_list(end - spare);
    return place(end - spare, need, need);
}

/* Resizes a block where it stands, with the free block or the end of the heap after it. */
static bool resize_in_place(offset b, uint32_t need) {
    uint32_t size = size_of(b);
    uint32_t spare = size_if_free(b + size);
    uint32_t lacking = need > size + spare ? need - size - spare : 0;
    if (lacking > 0 && (b + size + spare != end_of_heap() || !grow_heap(lacking))) return false;
    if (spare > 0) take_from_list(b + size);
    place(b, size + spare + lacking, need);
    return true;
}

/* ---- The interface ---- */

bool mm_init(void) {
    memset(lists, 0, sizeof lists);
    filled_lists = 0;
    heap = mem_sbrk(FIRST_BLOCK + FIELD);
    if (heap == (void *)-1) return false;
    *header(FIRST_BLOCK) = LIVE | AFTER_LIVE;
    return true;
}

void *malloc(size_t size) {
    if (size == 0 || size > MAX_REQUEST) return NULL;
    uint32_t need = block_size_for(size);
    offset b = find_fit(need);
    return b == NONE ? place_at_end(need) : place(b, take_from_list(b), need);
}

void free(void *ptr) {
    if (ptr == NULL) return;
    offset b = block_of(ptr);
    uint32_t size = size_of(b);
    uint32_t before = free_bytes_before(b);
    if (size_if_free(b + size) > 0) size += take_from_list(b + size);
    if (before > 0) take_from_list(b - before);
    add_to_list(b - before, before + size);
}

void *realloc(void *ptr, size_t size) {
    if (ptr == NULL) return malloc(size);
    if (size == 0) {
        free(ptr);
        return NULL;
    }
    if (size > MAX_REQUEST) return NULL;
    if (resize_in_place(block_of(ptr), block_size_for(size))) return ptr;
    void *moved = malloc(size);
    if (moved == NULL) return NULL;
    memcpy(moved, ptr, size_of(block_of(ptr)) - FIELD);
    free(ptr);
    return moved;
}

void *calloc(size_t count, size_t size) {
    if (size != 0 && count > SIZE_MAX / size) return NULL;
    void *ptr = malloc(count * size);
    return ptr == NULL ? NULL : memset(ptr, 0, count * size);
}

/* Checks that flags and sizes agree, that no free blocks touch, and that the lists hold them all. */
bool mm_checkheap(int line) {
    bool sound = true;
    uint32_t free_before = 0;
    long unlisted = 0;
    for (offset b = FIRST_BLOCK; sound && b != end_of_heap(); b += size_of(b)) {
        sound = size_of(b) > 0 && free_bytes_before(b) == free_before && !(free_before && size_if_free(b));
        free_before = size_if_free(b);
        unlisted += free_before > 0;
    }
    for (int list = 0; sound && list < LISTS; list++) {
        for (offset b = lists[list]; sound && b != NONE; b = *next_in_list(b)) {
            sound = unlisted-- > 0 && size_if_free(b) > 0 && list_for(size_of(b)) == list;
        }
    }
    if (!sound || unlisted != 0) printf("The heap is damaged at line %d.\n", line);
    return sound && unlisted == 0;
}
