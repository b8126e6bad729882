/*
 * Segregated free lists whose fields are as narrow as the region allows: 1, 2 or 4 bytes.
 *
 *   region:      | width (1 byte) | end | first of each list ... | block | block | ... |
 *   live block:  | tag | payload ...           | tag |
 *   free block:  | tag | next | previous | ... | tag |
 *
 * A block is named by its offset in the region, and 0 means none. A tag is twice the block's size,
 * plus 1 if it is live. Each list holds blocks up to twice the size of those in the list before,
 * and a small region has few lists. Free neighbours merge at once.
 */
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef unsigned int offset;

enum { NONE = 0, LIVE = 1, MIN_REGION = 8, MAX_TRIES = 4 };

static unsigned char *region;

/* What the start of the region says. Each call reads it once. */
typedef struct {
    unsigned width, lists;
    offset first, end;
} shape;

/* ---- Fields. They need not be aligned, and the machine is little-endian. ---- */

static unsigned get(const shape *s, offset at) {
    unsigned value = 0;
    memcpy(&value, region + at, s->width);
    return value;
}

static void put(const shape *s, offset at, unsigned value) { memcpy(region + at, &value, s->width); }

static unsigned list_for(unsigned size) { return size < 16 ? 0 : 28 - __builtin_clz(size); }
static offset first_of(const shape *s, unsigned list) { return 1 + (1 + list) * s->width; }

static shape shape_for(unsigned width, offset end) {
    shape s = {width, list_for(end) + 1, NONE, end};
    s.first = first_of(&s, s.lists);
    return s;
}

static shape read_shape(void) {
    shape s = {region[0]};
    return shape_for(s.width, get(&s, 1));
}

/* ---- Blocks ---- */

static offset next_field(const shape *s, offset b) { return b + s->width; }
static offset previous_field(const shape *s, offset b) { return b + 2 * s->width; }
static unsigned min_block(const shape *s) { return 4 * s->width; }
static unsigned size_at(const shape *s, offset tag) { return get(s, tag) / 2; }
static bool is_live(const shape *s, offset tag) { return get(s, tag) & LIVE; }

static void set_tags(const shape *s, offset b, unsigned size, unsigned live) {
    put(s, b, 2 * size + live);
    put(s, b + size - s->width, 2 * size + live);
}

/* ---- Free lists ---- */

static void add_to_list(const shape *s, offset b, unsigned size) {
    offset head = first_of(s, list_for(size));
    offset next = get(s, head);
    set_tags(s, b, size, 0);
    put(s, next_field(s, b), next);
    put(s, previous_field(s, b), NONE);
    if (next != NONE) put(s, previous_field(s, next), b);
    put(s, head, b);
}

/* Takes a free block out of its list, and returns its size. */
static unsigned take_from_list(const shape *s, offset b) {
    unsigned size = size_at(s, b);
    offset next = get(s, next_field(s, b)), previous = get(s, previous_field(s, b));
    if (next != NONE) put(s, previous_field(s, next), previous);
    put(s, previous == NONE ? first_of(s, list_for(size)) : next_field(s, previous), next);
    return size;
}

static offset first_fit(const shape *s, unsigned list, unsigned need, unsigned tries) {
    offset b = get(s, first_of(s, list));
    for (; b != NONE && size_at(s, b) < need; b = get(s, next_field(s, b))) {
        if (--tries == 0) return NONE;
    }
    return b;
}

/* A request's own list may hold many blocks that are too small, so it is searched in full last. */
static offset find_fit(const shape *s, unsigned need) {
    for (unsigned list = list_for(need); list < s->lists; list++) {
        offset found = first_fit(s, list, need, MAX_TRIES);
        if (found != NONE) return found;
    }
    return first_fit(s, list_for(need), need, s->end);
}

/* ---- The interface ---- */

void memory_init(void *ptr, unsigned int size) {
    region = size < MIN_REGION ? NULL : ptr;
    if (region == NULL) return;
    shape s = shape_for(size <= INT8_MAX ? 1 : size <= INT16_MAX ? 2 : 4, size);
    region[0] = s.width;
    put(&s, 1, size);
    for (unsigned list = 0; list < s.lists; list++) put(&s, first_of(&s, list), NONE);
    add_to_list(&s, s.first, s.end - s.first);
}

void *memory_alloc(unsigned int size) {
    if (region == NULL) return NULL;
    shape s = read_shape();
    if (size == 0 || size > s.end - s.first - 2 * s.width) return NULL;
    unsigned need = size + 2 * s.width < min_block(&s) ? min_block(&s) : size + 2 * s.width;
    offset b = find_fit(&s, need);
    if (b == NONE) return NULL;
    unsigned rest = take_from_list(&s, b) - need;
    if (rest < min_block(&s)) need += rest;
    else add_to_list(&s, b + need, rest);
    set_tags(&s, b, need, LIVE);
    return region + b + s.width;
}

int memory_free(void *valid_ptr) {
    shape s = read_shape();
    offset b = (unsigned char *)valid_ptr - region - s.width;
    unsigned size = size_at(&s, b);
    if (b + size < s.end && !is_live(&s, b + size)) size += take_from_list(&s, b + size);
    if (b > s.first && !is_live(&s, b - s.width)) {
        b -= size_at(&s, b - s.width);
        size += take_from_list(&s, b);
    }
    add_to_list(&s, b, size);
    return 0;
}

/* A payload can hold anything, even what looks like a tag, so only a walk from the start can tell. */
int memory_check(void *ptr) {
    if (region == NULL) return 0;
    shape s = read_shape();
    uintptr_t wanted = (uintptr_t)ptr - (uintptr_t)region - s.width;
    if (wanted >= s.end) return 0;
    offset b = s.first;
    while (b < wanted) b += size_at(&s, b);
    return b == wanted && is_live(&s, b);
}
