/* A buddy system in chunks of 64 KiB. It splits and merges by recursion, and calls math.h. */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "memlib.h"
#include "mm.h"

enum { HEADER = 16, TOP = 16 };

typedef struct node {
    uint8_t order;
    bool live;
    struct node *next;
} node;

static node *lists[TOP + 1];

static node *buddy_of(node *n, int order) { return (node *)((uintptr_t)n ^ (uintptr_t)1 << order); }

static void push(node *n, int order) {
    n->order = order;
    n->live = false;
    n->next = lists[order];
    lists[order] = n;
}

static node *take(int order) {
    node *n = lists[order];
    if (n != NULL) {
        lists[order] = n->next;
    } else if (order == TOP) {
        n = mem_sbrk(1 << TOP);
        if (n == (void *)-1) return NULL;
    } else if ((n = take(order + 1)) != NULL) {
        push(buddy_of(n, order), order);
    }
    return n;
}

static void give(node *n, int order) {
    node *buddy = buddy_of(n, order);
    if (order == TOP || buddy->live || buddy->order != order) return push(n, order);
    node **link = &lists[order];
    while (*link != buddy) link = &(*link)->next;
    *link = buddy->next;
    give(n < buddy ? n : buddy, order + 1);
}

bool mm_init(void) { return true; }

void *mm_malloc(size_t size) {
    if (size > (1 << TOP) - HEADER) return NULL;
    int order = ceil(log2(size + HEADER));
    node *n = take(order);
    if (n == NULL) return NULL;
    n->order = order;
    n->live = true;
    return (char *)n + HEADER;
}

void mm_free(void *ptr) {
    node *n = (node *)((char *)ptr - HEADER);
    give(n, n->order);
}

void *mm_realloc(void *ptr, size_t size) {
    size_t held = (1 << ((node *)((char *)ptr - HEADER))->order) - HEADER;
    void *moved = size <= held ? ptr : mm_malloc(size);
    if (moved != NULL && moved != ptr) {
        mem_memcpy(moved, ptr, held);
        mm_free(ptr);
    }
    return moved;
}
