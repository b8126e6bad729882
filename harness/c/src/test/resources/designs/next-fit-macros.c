/* An implicit list with next fit, in the style of old C: macros, and calls before declarations. */
#include "memlib.h"
#include "mm.h"

team_t team = {"sample", "Sample Student", "sample", "", ""};

#define WORD(p) (*(unsigned int *)(p))
#define BYTES(p) (WORD(p) & ~7)
#define USED(p) (WORD(p) & 1)
#define HEAD(b) ((char *)(b)-4)
#define FOOT(b) ((char *)(b) + BYTES(HEAD(b)) - 8)
#define AFTER(b) ((char *)(b) + BYTES(HEAD(b)))
#define BEFORE(b) ((char *)(b)-BYTES((char *)(b)-8))
#define MARK(b, bytes, used) do { WORD(HEAD(b)) = (bytes) | (used); WORD(FOOT(b)) = WORD(HEAD(b)); } while (0)

char *start, *rover;

inline char *merge(char *b) {
    if (!USED(HEAD(AFTER(b)))) MARK(b, BYTES(HEAD(b)) + BYTES(HEAD(AFTER(b))), 0);
    if (!USED(b - 8)) {
        unsigned bytes = BYTES(HEAD(b));
        b = BEFORE(b);
        MARK(b, BYTES(HEAD(b)) + bytes, 0);
    }
    if (rover > b && rover < AFTER(b)) rover = b;
    return b;
}

mm_init() {
    if ((start = mem_sbrk(16)) == -1) return -1;
    WORD(start + 8) = WORD(start + 12) = 1;
    rover = start += 16;
    return 0;
}

void *mm_malloc(size_t size) {
    unsigned need = (size + 15) & ~7;
    char *b = rover;
    do {
        if (!USED(HEAD(b)) && BYTES(HEAD(b)) >= need) goto found;
        b = BYTES(HEAD(b)) ? AFTER(b) : start;
    } while (b != rover);
    unsigned more = need < 4096 ? 4096 : need;
    if ((b = mem_sbrk(more)) == -1) return NULL;
    MARK(b, more, 0);
    WORD(HEAD(AFTER(b))) = 1;
    b = merge(b);
found:
    cut(b, need);
    return rover = b;
}

void cut(char *b, unsigned need) {
    unsigned rest = BYTES(HEAD(b)) - need;
    MARK(b, rest < 16 ? need + rest : need, 1);
    if (rest >= 16) MARK(AFTER(b), rest, 0);
}

void mm_free(void *b) {
    MARK(b, BYTES(HEAD(b)), 0);
    merge(b);
}

void *mm_realloc(void *old, size_t size) {
    unsigned held = BYTES(HEAD(old)) - 8;
    void *moved = mm_malloc(size);
    if (!moved) return NULL;
    memcpy(moved, old, held < size ? held : size);
    mm_free(old);
    return moved;
}
