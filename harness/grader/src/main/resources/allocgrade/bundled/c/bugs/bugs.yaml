# Known bugs of C, one to an allocator. Each is made by editing list.c: every key under 'edits' occurs in it
# exactly once, and gives way to its value.
#   kind:  the finding that it should earn
format: 1
bugs:
  - name: null-at-end-of-list
    kind: out-of-bounds
    description: reads the size of the next hole without asking whether there is one
    edits:
      'while (after != NULL && after < freed) {': 'while (after->size > 0 && after < freed) {'
  - name: pointer-never-set
    kind: out-of-bounds
    description: follows a local pointer that it never gave a value
    edits:
      'block *before = NULL;': 'block *before;'
  - name: scaled-pointer-sum
    kind: out-of-bounds
    description: adds a number of bytes to a pointer to a struct
    edits:
      'block *remainder = at(taken, need);': 'block *remainder = taken + need;'
  - name: size-as-link
    kind: out-of-bounds
    description: stores a size where a link belongs
    edits:
      'remainder->next = taken->next;': 'remainder->next = (block *)(rest + 4096);'
  - name: past-the-end
    kind: out-of-bounds
    description: writes an end marker just after the heap
    edits:
      'rover = taken;': 'rover = taken; *(size_t *)allocgrade_sbrk(0) = 1;'
  - name: before-the-start
    kind: out-of-bounds
    description: reads a footer before the first block
    edits:
      'freed->size = bytes;': 'if (((size_t *)freed)[-2] == 1) { return; } freed->size = bytes;'
  - name: minus-one-when-full
    kind: out-of-bounds
    description: returns -1, not NULL, when the memory is full
    edits:
      'return NULL; /* full */': 'return (void *)-1;'
  - name: block-from-a-global
    kind: out-of-bounds
    description: serves a small request from a global array
    edits:
      'size_t need = block_bytes(size);': 'static char pool[64]; if (size < 64) { return pool; } size_t need = block_bytes(size);'
  - name: header-not-counted
    kind: payload-overwritten
    description: forgets the header when it works out a block's size
    edits:
      'size_t bytes = size + HEADER;': 'size_t bytes = size;'
      'if (size <= held) return payload;': ''
  - name: clears-too-much
    kind: payload-overwritten
    description: clears a freed block, and runs on into the next
    edits:
      'release(freed, freed->size);': 'if ((char *)at(freed, freed->size) < end) { memset(at(freed, freed->size + HEADER), 0, 1); } release(freed, freed->size);'
  - name: stays-in-free-list
    kind: overlap
    description: leaves a block that fits exactly in the free list
    edits:
      '*link = taken->next;': ''
  - name: returns-the-header
    kind: misaligned
    description: returns an address one byte into the payload
    edits:
      'size_t bytes = size + HEADER;': 'size_t bytes = size + HEADER + 1;'
      'return (char *)taken + HEADER;': 'return (char *)taken + HEADER + 1;'
      '((char *)payload - HEADER)': '((char *)payload - HEADER - 1)'
  - name: size-wraps-round
    kind: bad-size-accepted
    description: adds its header to a huge size, which wraps round to a small one
    edits:
      'size > 0 && size < INT32_MAX': 'size > 0'
  - name: copies-a-pointers-worth
    kind: realloc-lost-data
    description: copies sizeof of a pointer, not of what it points to
    edits:
      'memcpy(moved, payload, held);': 'memcpy(moved, payload, sizeof(payload));'
  - name: frees-before-copying
    kind: realloc-lost-data
    description: frees the old block before it copies from it
    edits:
      'memcpy(moved, payload, held);': ''
      'allocgrade_free(payload);': 'allocgrade_free(payload); memcpy(moved, payload, held);'
  - name: overlapping-memcpy
    kind: exception
    description: slides a block down into the hole before it with memcpy
    edits:
      'if (size <= held) return payload;': |-
        if (size <= held) return payload;
        if (holes != NULL && at(holes, holes->size) == block_of(payload) && holes->size + held >= size) {
          block *grown = holes;
          holes = grown->next;
          grown->size += held + HEADER;
          return memcpy((char *)grown + HEADER, payload, held);
        }
  - name: link-never-written
    kind: uninitialised-read
    description: counts on fresh memory to hold a NULL link
    edits:
      'freed->next = after;': 'if (after != NULL) freed->next = after;'
  - name: never-merges
    kind: no-coalescing
    description: never merges a freed block with its neighbours
    edits:
      'if (at(freed, bytes) == after) {': 'if (false) {'
      '} else if (at(before, before->size) == freed) {': '} else if (false) {'
  - name: never-frees
    kind: lost-memory
    description: does nothing when a block is freed
    edits:
      'release(freed, freed->size);': ''
  - name: failed-assert
    kind: exception
    description: asserts that every hole leaves a remainder
    edits:
      'size_t rest = taken->size - need;': 'size_t rest = taken->size - need; assert(rest > 0);'
  - name: divides-by-zero
    kind: exception
    description: rounds to a grain that it has not set yet
    edits:
      'grain = alignment < HEADER ? HEADER : alignment;': 'grain = round_up(alignment);'
  - name: null-function-pointer
    kind: exception
    description: calls a function pointer that it never set
    edits:
      'block **link = find(need);': 'static block **(*search)(size_t); block **link = search(need);'
  - name: exits-when-full
    kind: forbidden-api
    description: ends the program when the memory is full
    edits:
      'return NULL; /* full */': 'exit(1);'
  - name: borrows-from-libc
    kind: forbidden-api
    description: calls the C library's malloc where it meant its own
    edits:
      'void *moved = allocgrade_allocate(size);': 'void *moved = malloc(size);'
  - name: endless-loop
    kind: step-limit
    description: never moves on in its walk of the list
    edits:
      'after = after->next;': ''
  - name: endless-recursion
    kind: step-limit
    description: tries again without end when the memory is full
    edits:
      'return NULL; /* full */': 'return allocgrade_allocate(size);'
  - name: table-in-globals
    kind: side-state
    description: keeps a table of its blocks in a global array
    edits:
      'rover = taken;': 'static block *table[4096]; table[need % 4096] = rover = taken;'
  - name: hole-with-header
    kind: wrong-holes
    description: counts the header as part of a hole
    edits:
      'HEADER, hole->size - HEADER);': 'HEADER, hole->size);'
  - name: counts-equal-holes
    kind: wrong-fragment-count
    description: counts holes of exactly the size too
    edits:
      'b->size - HEADER < size': 'b->size - HEADER <= size'
  - name: holes-look-allocated
    kind: wrong-is-allocated
    description: takes a free block for a live one
    edits:
      'else if ((char *)b + HEADER == pointer)': 'if ((char *)b + HEADER == pointer)'
  - name: best-fit-is-worst
    kind: wrong-policy
    description: takes the largest hole under best fit
    edits:
      'return hole->size < chosen->size;': 'return hole->size > chosen->size;'
