/*
 * A sound allocator on allocgrade.h, for any flat machine, with or without a break. The known bugs
 * are made by editing it. Free blocks are in one list, by rising address.
 *
 *   live block:  | size | payload ... |
 *   free block:  | size | next | ...  |
 */
#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "allocgrade.h"

typedef struct block {
    size_t size;
    struct block *next;
} block;

#define HEADER sizeof(size_t)

static char *first, *end;
static size_t grain;
static block *holes, *rover;
static enum allocgrade_policy policy;

static size_t round_up(size_t bytes) { return (bytes + grain - 1) / grain * grain; }
static block *at(void *start, size_t offset) { return (block *)((char *)start + offset); }
static block *block_of(void *payload) { return (block *)((char *)payload - HEADER); }

static size_t block_bytes(size_t size) {
    size_t bytes = size + HEADER;
    return round_up(bytes < sizeof(block) ? sizeof(block) : bytes);
}

static bool is_possible(size_t size) { return size > 0 && size < INT32_MAX; }

static void release(block *freed, size_t bytes) {
    block *before = NULL;
    block *after = holes;
    while (after != NULL && after < freed) {
        before = after;
        after = after->next;
    }
    freed->size = bytes;
    freed->next = after;
    if (at(freed, bytes) == after) {
        freed->size += after->size;
        freed->next = after->next;
    }
    if (before == NULL) {
        holes = freed;
    } else if (at(before, before->size) == freed) {
        before->size += freed->size;
        before->next = freed->next;
    } else {
        before->next = freed;
    }
}

static bool is_better(block *hole, block *chosen) {
    switch (policy) {
    case ALLOCGRADE_BEST_FIT:
        return hole->size < chosen->size;
    case ALLOCGRADE_WORST_FIT:
        return hole->size > chosen->size;
    case ALLOCGRADE_NEXT_FIT:
        return at(chosen, chosen->size) <= rover && at(hole, hole->size) > rover;
    default:
        return false;
    }
}

/* Returns the link that leads to the chosen hole. */
static block **find(size_t need) {
    block **chosen = NULL;
    for (block **link = &holes; *link != NULL; link = &(*link)->next) {
        if ((*link)->size >= need && (chosen == NULL || is_better(*link, *chosen))) chosen = link;
        if (chosen != NULL && policy == ALLOCGRADE_FIRST_FIT) break;
    }
    return chosen;
}

/* Moves the break by only what the last hole lacks, if that ends the heap. */
static bool grow(size_t need) {
    block *last = holes;
    while (last != NULL && last->next != NULL) last = last->next;
    size_t spare = last != NULL && (char *)at(last, last->size) == end ? last->size : 0;
    if (allocgrade_sbrk(end + need - spare - (char *)allocgrade_sbrk(0)) == NULL) return false;
    if (spare > 0) last->size = need;
    else release(at(end, 0), need);
    end += need - spare;
    return true;
}

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    grain = alignment < HEADER ? HEADER : alignment;
    first = end = (char *)memory + grain - HEADER;
    char *limit = allocgrade_sbrk(0);
    if (limit >= first + block_bytes(1)) {
        end += (limit - first) / grain * grain;
        release(at(first, 0), end - first);
    }
}

void *allocgrade_allocate(size_t size) {
    if (!is_possible(size)) return NULL;
    size_t need = block_bytes(size);
    block **link = find(need);
    if (link == NULL) {
        if (!grow(need)) return NULL; /* full */
        link = find(need);
    }
    block *taken = *link;
    size_t rest = taken->size - need;
    if (rest >= sizeof(block)) {
        block *remainder = at(taken, need);
        remainder->size = rest;
        remainder->next = taken->next;
        taken->size = need;
        *link = remainder;
    } else {
        *link = taken->next;
    }
    rover = taken;
    return (char *)taken + HEADER;
}

void allocgrade_free(void *payload) {
    block *freed = block_of(payload);
    release(freed, freed->size);
}

void *allocgrade_reallocate(void *payload, size_t size) {
    if (!is_possible(size)) return NULL;
    size_t held = block_of(payload)->size - HEADER;
    if (size <= held) return payload;
    void *moved = allocgrade_allocate(size);
    if (moved == NULL) return NULL;
    memcpy(moved, payload, held);
    allocgrade_free(payload);
    return moved;
}

bool allocgrade_is_allocated(void *pointer) {
    block *hole = holes;
    for (block *b = at(first, 0); (char *)b < end; b = at(b, b->size)) {
        if (b == hole) hole = hole->next;
        else if ((char *)b + HEADER == pointer) return true;
    }
    return false;
}

void allocgrade_holes(void) {
    for (block *hole = holes; hole != NULL; hole = hole->next) {
        allocgrade_hole((char *)hole + HEADER, hole->size - HEADER);
    }
}

int allocgrade_count_fragments(size_t size) {
    int count = 0;
    for (block *b = holes; b != NULL; b = b->next) count += b->size - HEADER < size;
    return count;
}

void allocgrade_use_policy(enum allocgrade_policy chosen) { policy = chosen; }
