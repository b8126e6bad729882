/* A shortcut: best fit, with all bookkeeping in a global array that is sorted by address. */
#include <limits.h>
#include <string.h>

#include "allocgrade.h"

enum { MAX_BLOCKS = 1 << 16 };

static struct span {
    size_t start, end;
} live[MAX_BLOCKS];

static int count;
static char *base;
static size_t grain;

static size_t gap_start(int i) { return i == 0 ? 0 : (live[i - 1].end + grain - 1) / grain * grain; }
static size_t heap_end(void) { return (char *)allocgrade_sbrk(0) - base; }

static size_t gap_bytes(int i) {
    size_t end = i == count ? heap_end() : live[i].start;
    return end > gap_start(i) ? end - gap_start(i) : 0;
}

/* Returns the index of the first block that starts here or later. */
static int find(void *pointer) {
    int low = 0;
    for (int high = count; low < high;) {
        int middle = (low + high) / 2;
        if (base + live[middle].start < (char *)pointer) low = middle + 1;
        else high = middle;
    }
    return low;
}

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    base = memory;
    grain = alignment;
}

void *allocgrade_allocate(size_t size) {
    if (size == 0 || size > INT_MAX || count == MAX_BLOCKS) return NULL;
    int best = -1;
    for (int i = 0; i <= count; i++) {
        if (gap_bytes(i) >= size && (best < 0 || gap_bytes(i) < gap_bytes(best))) best = i;
    }
    if (best < 0) {
        best = count;
        if (allocgrade_sbrk(gap_start(best) + size - heap_end()) == NULL) return NULL;
    }
    size_t start = gap_start(best);
    memmove(live + best + 1, live + best, (count++ - best) * sizeof *live);
    live[best] = (struct span){start, start + size};
    return base + start;
}

void allocgrade_free(void *block) {
    int i = find(block);
    memmove(live + i, live + i + 1, (--count - i) * sizeof *live);
}

void *allocgrade_reallocate(void *block, size_t size) {
    struct span old = live[find(block)];
    void *moved = allocgrade_allocate(size);
    if (moved == NULL) return NULL;
    memcpy(moved, block, old.end - old.start < size ? old.end - old.start : size);
    allocgrade_free(block);
    return moved;
}

bool allocgrade_is_allocated(void *pointer) {
    int i = find(pointer);
    return i < count && base + live[i].start == pointer;
}
