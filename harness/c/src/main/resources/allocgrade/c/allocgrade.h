/*
 * What the grader calls, and what it provides. A rubric's adapter implements the first part with
 * the functions of its course. If the rubric has no adapter, the student implements it directly.
 *
 * A block is live from the moment that it is returned until it is freed. Its payload, the bytes that
 * were asked for, belongs to the caller. Every run starts with fresh global variables.
 */
#ifndef ALLOCGRADE_H
#define ALLOCGRADE_H

#include <stdbool.h>
#include <stddef.h>

/* ---- Implement these three. ---- */

/*
 * Prepares to manage size bytes. Payloads must start at a multiple of alignment. If the machine has
 * a break, no byte may be used before allocgrade_sbrk has given it. If the memory is too small for
 * your bookkeeping, refuse every request.
 */
void allocgrade_init(void *memory, size_t size, size_t alignment);

/* Returns a payload of size bytes, or NULL to refuse. Refuse 0, and beware of huge sizes. */
void *allocgrade_allocate(size_t size);

/* Takes a live block back. */
void allocgrade_free(void *block);

/* ---- Implement those of these that the assignment asks for. ---- */

/*
 * Resizes a live block, in place or by moving it, and keeps its first min(old, new) bytes. Returns
 * NULL to refuse, and then leaves the block as it was. A size of 0 is refused, and frees nothing.
 */
void *allocgrade_reallocate(void *block, size_t size);

/* Tells whether a live block starts exactly here. The pointer may be anything. */
bool allocgrade_is_allocated(void *pointer);

/* Calls allocgrade_hole for every free region, by rising address. */
void allocgrade_holes(void);

/* Counts the holes that are strictly smaller than size. */
int allocgrade_count_fragments(size_t size);

enum allocgrade_policy {
    ALLOCGRADE_FIRST_FIT,
    ALLOCGRADE_NEXT_FIT,
    ALLOCGRADE_BEST_FIT,
    ALLOCGRADE_WORST_FIT
};

/* Chooses how later requests pick a hole. */
void allocgrade_use_policy(enum allocgrade_policy policy);

/* ---- The grader provides these. ---- */

/*
 * Moves the break up by 0 or more bytes, and returns where it was. Returns NULL if there is no
 * room. On a machine without a break, the break is at the end of the memory from the start.
 */
void *allocgrade_sbrk(long long bytes);

/* Reports a free region: where its payload would start, and the largest request that it can serve. */
void allocgrade_hole(void *start, size_t size);

/* Ends the run with a finding. The message is a sentence for the student. */
void allocgrade_fail(const char *message);

/* The memory is cut into equal modules, and each module into equal banks, numbered from 0. */
int allocgrade_module_count(void);
int allocgrade_banks_per_module(void);
int allocgrade_bank_size(void);

/* On a banked machine every bank starts inactive, and loses its bytes when it is switched off. */
bool allocgrade_is_active(int bank);
void allocgrade_activate(int bank);
void allocgrade_deactivate(int bank);

#endif
