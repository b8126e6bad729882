/* The functions that you write in mm.c. */
#ifndef MM_H
#define MM_H

#include <stdio.h>

/* Prepares an empty heap. Returns 0, or -1 if there is no room. */
int mm_init(void);

/* Returns a payload of at least size bytes at a multiple of 8, or NULL. */
void *mm_malloc(size_t size);

/* Takes back a block from mm_malloc or mm_realloc. */
void mm_free(void *ptr);

/* Resizes a block, and keeps its first min(old, new) bytes. Returns NULL if there is no room. */
void *mm_realloc(void *ptr, size_t size);

/* You may say who you are. The grader does not read it. */
typedef struct {
    char *teamname;
    char *name1;
    char *id1;
    char *name2;
    char *id2;
} team_t;

extern team_t team;

#endif
