/* Best fit from a search tree, with bit fields, a union and a function pointer. It never merges. */
#include <stdint.h>
#include <string.h>

#include "memlib.h"
#include "mm.h"

typedef struct node {
    union {
        struct { uint64_t live : 1, size : 40; };
        uint64_t word;
    };
    struct node *child[2];
} node;

static node *root;

static int by_size(const node *a, const node *b) { return a->size != b->size ? a->size > b->size : a > b; }
static int (*side)(const node *, const node *) = by_size;

static node *join(node *low, node *high) {
    if (low == NULL || high == NULL) return low != NULL ? low : high;
    high->child[0] = join(low, high->child[0]);
    return high;
}

static void insert(node **link, node *n, uint64_t size) {
    n->word = 0;
    n->size = size;
    while (*link != NULL) link = &(*link)->child[side(n, *link)];
    memset(n->child, 0, sizeof n->child);
    *link = n;
}

bool mm_init(void) { return mem_sbrk(8) != (void *)-1; }

void *mm_malloc(size_t size) {
    size_t need;
    if (__builtin_add_overflow(size < 24 ? 24 : size, 23, &need)) return NULL;
    need &= -16;
    node **best = NULL;
    for (node **link = &root; *link != NULL; link = &(*link)->child[(*link)->size < need]) {
        if ((*link)->size >= need) best = link;
    }
    node *n = best == NULL ? mem_sbrk(need) : *best;
    if (n == (void *)-1) return NULL;
    if (best != NULL) {
        *best = join(n->child[0], n->child[1]);
        if (n->size - need >= 32) insert(&root, (node *)((char *)n + need), n->size - need);
        else need = n->size;
    }
    n->word = 1;
    n->size = need;
    return n->child;
}

void mm_free(void *ptr) {
    node *n = (node *)((char *)ptr - 8);
    insert(&root, n, n->size);
}

void *mm_realloc(void *ptr, size_t size) {
    size_t held = ((node *)((char *)ptr - 8))->size - 8;
    void *moved = mm_malloc(size);
    if (moved == NULL) return NULL;
    memmove(moved, ptr, held < size ? held : size);
    mm_free(ptr);
    return moved;
}
