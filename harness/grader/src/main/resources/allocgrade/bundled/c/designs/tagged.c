/*
 * Three sound designs on one layout, for any flat machine, with or without a break. One of the
 * macros IMPLICIT_LIST, LIFO_LIST and GOOD_FIT chooses how a hole is found.
 *
 *   live block:  | tag | payload ...           | tag |
 *   free block:  | tag | next | previous | ... | tag |
 *
 * A tag is the block's bytes, plus 1 if it is live. Blocks are known by their payloads' offsets.
 */
#include <limits.h>
#include <string.h>

#include "allocgrade.h"

enum { TAG = 4, MIN_BLOCK = 16, NONE = 0, MAX_REQUEST = INT_MAX / 2 };

#if defined GOOD_FIT
enum { LISTS = 128 };
#else
enum { LISTS = 1 };
#endif

static char *base;
static int first, end, grain, heads[LISTS];

static int *word(int offset) { return (int *)(base + offset); }
static int bytes_of(int block) { return *word(block - TAG) & ~1; }
static bool is_free(int block) { return block < end && !(*word(block - TAG) & 1); }
static int *next(int block) { return word(block); }
static int *previous(int block) { return word(block + 4); }

static void tag(int block, int bytes, bool live) {
    *word(block - TAG) = *word(block + bytes - 2 * TAG) = bytes + live;
}

/* Good fit has four lists for each power of two. */
static int list_of(int bytes) {
    int power = 31 - __builtin_clz(bytes);
    return (4 * power + (bytes >> (power - 2)) % 4) % LISTS;
}

static void link_hole(int block, int bytes) {
    int *head = &heads[list_of(bytes)];
    tag(block, bytes, false);
    *next(block) = *head;
    *previous(block) = NONE;
    if (*head != NONE) *previous(*head) = block;
    *head = block;
}

static int unlink_hole(int block) {
    int after = *next(block), before = *previous(block), bytes = bytes_of(block);
    *(before == NONE ? &heads[list_of(bytes)] : next(before)) = after;
    if (after != NONE) *previous(after) = before;
    return bytes;
}

/* Makes a hole, merged with its neighbours, and returns it. */
static int release(int block, int bytes) {
    if (is_free(block + bytes)) bytes += unlink_hole(block + bytes);
    if (block > first && !(*word(block - 2 * TAG) & 1)) {
        block -= *word(block - 2 * TAG);
        bytes += unlink_hole(block);
    }
    link_hole(block, bytes);
    return block;
}

static int find(int need) {
#if defined IMPLICIT_LIST
    for (int block = first; block < end; block += bytes_of(block)) {
        if (is_free(block) && bytes_of(block) >= need) return block;
    }
#elif defined LIFO_LIST
    for (int block = heads[0]; block != NONE; block = *next(block)) {
        if (bytes_of(block) >= need) return block;
    }
#else
    for (int list = list_of(need - 1) + 1; list < LISTS; list++) {
        if (heads[list] != NONE) return heads[list];
    }
#endif
    return NONE;
}

static int grow(int bytes) {
    if (allocgrade_sbrk(base + end - TAG + bytes - (char *)allocgrade_sbrk(0)) == NULL) return NONE;
    end += bytes;
    return release(end - bytes, bytes);
}

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    base = memory;
    first = end = grain = alignment < TAG ? TAG : alignment;
    int given = ((char *)allocgrade_sbrk(0) - base - first + TAG) / grain * grain;
    if (given >= MIN_BLOCK) {
        end += given;
        release(first, given);
    }
}

void *allocgrade_allocate(size_t size) {
    if (size == 0 || size > MAX_REQUEST) return NULL;
    int need = ((size < MIN_BLOCK - 2 * TAG ? MIN_BLOCK : size + 2 * TAG) + grain - 1) / grain * grain;
    int block = find(need);
    if (block == NONE && (block = grow(need)) == NONE) return NULL;
    int bytes = unlink_hole(block);
    if (bytes - need >= MIN_BLOCK) {
        link_hole(block + need, bytes - need);
        bytes = need;
    }
    tag(block, bytes, true);
    return base + block;
}

void allocgrade_free(void *payload) {
    int block = (char *)payload - base;
    release(block, bytes_of(block));
}

void *allocgrade_reallocate(void *payload, size_t size) {
    size_t held = bytes_of((char *)payload - base) - 2 * TAG;
    if (size > 0 && size <= held) return payload;
    void *moved = allocgrade_allocate(size);
    if (moved == NULL) return NULL;
    memcpy(moved, payload, held);
    allocgrade_free(payload);
    return moved;
}

bool allocgrade_is_allocated(void *pointer) {
    int block = first;
    while (block < end && base + block < (char *)pointer) block += bytes_of(block);
    return block < end && base + block == pointer && !is_free(block);
}

void allocgrade_holes(void) {
    for (int block = first; block < end; block += bytes_of(block)) {
        if (is_free(block)) allocgrade_hole(base + block, bytes_of(block) - 2 * TAG);
    }
}

int allocgrade_count_fragments(size_t size) {
    int count = 0;
    for (int block = first; block < end; block += bytes_of(block)) {
        count += is_free(block) && bytes_of(block) - 2 * TAG < size;
    }
    return count;
}
