/*
 * Replays a trace against your allocator, so that you can watch it in a debugger:
 *
 *   sh build.sh
 *   gdb ./replay
 *   (gdb) break operation if number == 3
 *   (gdb) run
 *
 * It stops at a crash, and at a block that is misplaced or damaged. The grader checks more: it sees
 * every access. The heap is at the same address as in the grader, so "byte 40" is heap + 40, and
 * "watch heap[40]" finds the line that writes it.
 *
 * For 4-byte pointers, Debian and Ubuntu need the package gcc-multilib.
 */
#undef main
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "allocgrade.h"

@SETTINGS@

_Static_assert(sizeof(void *) == POINTER_BYTES, "build this for the pointer size of the assignment");

#pragma weak allocgrade_reallocate
#pragma weak allocgrade_is_allocated
#pragma weak allocgrade_holes
#pragma weak allocgrade_count_fragments
#pragma weak allocgrade_use_policy

enum action {
    END, NOTHING, ALLOCATE, ALLOCATE_LARGEST, REALLOCATE, FREE, FREE_IF,
    LIST_HOLES, COUNT_FRAGMENTS, QUERY_BLOCK, QUERY_ADDRESS, USE_POLICY
};

static const struct operation {
    enum action action;
    int block, value;
    const char *text;
} trace[] = {
@OPERATIONS@
    {END, 0, 0, ""}};

static struct block {
    unsigned char *start;
    size_t size;
    bool live;
} blocks[BLOCKS];

static unsigned char *heap;
static size_t heap_bytes, largest_hole;
static bool switched[MODULES * BANKS_PER_MODULE];

void allocgrade_fail(const char *message) {
    printf("\n%s\n", message);
    raise(SIGABRT);
    _exit(1);
}

/* Pages past the break stay closed, so that an access far past it crashes. */
static void open_heap(size_t bytes) {
    mprotect(heap, heap_bytes + bytes, PROT_READ | PROT_WRITE);
    if (!ZEROED) memset(heap + heap_bytes, 0xA5, bytes);
    heap_bytes += bytes;
}

void *allocgrade_sbrk(long long bytes) {
    if (bytes < 0 || (unsigned long long)bytes > MEMORY_BYTES - heap_bytes) return NULL;
    open_heap(bytes);
    return heap + heap_bytes - bytes;
}

void allocgrade_hole(void *start, size_t size) {
    printf("\n  hole of %zu bytes at byte %td", size, (unsigned char *)start - heap);
    if (size > largest_hole) largest_hole = size;
}

int allocgrade_module_count(void) { return MODULES; }
int allocgrade_banks_per_module(void) { return BANKS_PER_MODULE; }
int allocgrade_bank_size(void) { return MEMORY_BYTES / MODULES / BANKS_PER_MODULE; }
bool allocgrade_is_active(int bank) { return switched[bank] == BANKED; }
void allocgrade_activate(int bank) { switched[bank] = BANKED; }
void allocgrade_deactivate(int bank) { switched[bank] = !BANKED; }

static unsigned char filling(const struct block *block, size_t offset) {
    return (unsigned char)(0x41 + (block - blocks) * 7 + offset % 251);
}

static void check_bytes(const struct block *block, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (block->start[i] != filling(block, i)) {
            printf("\nByte %td has changed.", block->start + i - heap);
            allocgrade_fail("A block has lost its data.");
        }
    }
}

/* A short trace has all of its blocks checked after each operation. */
static void check_live_blocks(void) {
    for (int i = 0; BLOCKS <= 100 && i < BLOCKS; i++) {
        if (blocks[i].live) check_bytes(&blocks[i], blocks[i].size);
    }
}

static void receive(struct block *block, unsigned char *start, size_t size) {
    if (start == NULL) {
        printf(": refused");
        return;
    }
    size_t kept = !block->live ? 0 : size < block->size ? size : block->size;
    size_t offset = (uintptr_t)start - (uintptr_t)heap;
    printf(": byte %td", (ptrdiff_t)offset);
    if (offset > heap_bytes || size > heap_bytes - offset) allocgrade_fail("The block is not inside the heap.");
    if (offset % ALIGNMENT_BYTES != 0) allocgrade_fail("The block is not aligned.");
    *block = (struct block){start, size, true};
    check_bytes(block, kept);
    for (size_t i = kept; i < size; i++) start[i] = filling(block, i);
}

static void release(struct block *block) {
    check_bytes(block, block->size);
    block->live = false;
    allocgrade_free(block->start);
}

static void operation(int number, const struct operation *next) {
    struct block *block = &blocks[next->block];
    size_t size = next->value;
    printf("%d. %s", number, next->text);
    switch (next->action) {
    case ALLOCATE_LARGEST:
        largest_hole = 0;
        allocgrade_holes();
        size = (ptrdiff_t)(size + largest_hole) < 1 ? 1 : size + largest_hole;
        /* fall through */
    case ALLOCATE:
        *block = (struct block){NULL, 0, false};
        receive(block, allocgrade_allocate(size), size);
        break;
    case REALLOCATE:
        if (block->live) receive(block, allocgrade_reallocate(block->start, size), size);
        break;
    case FREE:
    case FREE_IF:
        if (block->live && (next->action == FREE || blocks[next->value].live)) release(block);
        break;
    case LIST_HOLES:
        allocgrade_holes();
        break;
    case COUNT_FRAGMENTS:
        for (size = 1; size / 2 < MEMORY_BYTES; size *= 2) {
            printf("\n  %d holes under %zu bytes", allocgrade_count_fragments(size), size);
        }
        break;
    case QUERY_BLOCK:
        if (block->start != NULL) printf(": %d", allocgrade_is_allocated(block->start + next->value));
        break;
    case QUERY_ADDRESS:
        printf(": %d", allocgrade_is_allocated(heap + next->value));
        break;
    case USE_POLICY:
        allocgrade_use_policy((enum allocgrade_policy)next->value);
        break;
    default:
        break;
    }
    check_live_blocks();
    printf("\n");
}

int main(void) {
    void *base = (void *)(uintptr_t)(POINTER_BYTES == 8 ? 0x800000000 : 0x40000000);
    setvbuf(stdout, NULL, _IONBF, 0);
    heap = mmap(base, MEMORY_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (heap == MAP_FAILED) allocgrade_fail("There is no room for the heap.");
    if (!HAS_BREAK) open_heap(MEMORY_BYTES);
    allocgrade_init(heap, MEMORY_BYTES, ALIGNMENT_BYTES);
    for (int i = 0; trace[i].action != END; i++) operation(i + 1, &trace[i]);
    printf("The trace has ended. The heap has %zu bytes.\n", heap_bytes);
    return 0;
}
