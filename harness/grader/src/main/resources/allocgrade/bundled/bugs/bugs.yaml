# Known bugs, one to an allocator. Each is made by editing ListAllocator.java: every key under 'edits' occurs
# in it exactly once, and gives way to its value.
#   kind:  the finding that it should earn
#   check: a check that must expose it whatever its settings, if there is one
format: 1
bugs:
  - name: overlap-by-one-byte
    kind: overlap
    description: places a small block from the last byte of the one before, where alignment allows
    edits:
      'private int rover;': 'private int rover; private int lastByte = NIL;'
      'long need = blockBytes(size);': |-
        if (size < 8 && memory.alignment() == 1 && lastByte != NIL) {
          return lastByte;
        }
        long need = blockBytes(size);
      'rover = block;': 'rover = block; lastByte = block + HEADER + size - 1;'
      'int bytes = size(block);': 'int bytes = size(block); lastByte = NIL;'
  - name: enclosing-block
    kind: overlap
    description: measures a hole up to the next one for a large request, over the live blocks between
    edits:
      'if (size(block) >= need &&': 'if ((need > 1024 && next(block) != NIL ? next(block) - block : size(block)) >= need &&'
  - name: stays-in-free-list
    kind: payload-overwritten
    description: leaves a block that fits exactly in the free list
    edits:
      'int successor = next(block);': 'if (rest == 0) { switchOn(block, need); return block; } int successor = next(block);'
  - name: rounds-down
    kind: payload-overwritten
    description: rounds block sizes down to the alignment, so the next header lands in the payload
    edits:
      'return roundUp((long) size + HEADER);': 'return Math.max(roundUp(NODE), ((long) size + HEADER) / grain * grain);'
  - name: rounding-off-by-one
    kind: payload-overwritten
    description: makes a block one byte too short when its size is one over a multiple
    edits:
      'return roundUp((long) size + HEADER);': 'return roundUp(Math.max(NODE, (long) size + HEADER - 1));'
  - name: header-not-counted
    kind: payload-overwritten
    description: forgets the header when it works out a block's size
    edits:
      'return roundUp((long) size + HEADER);': 'return roundUp(Math.max(NODE, size));'
  - name: splits-off-slivers
    kind: payload-overwritten
    description: splits off a leftover too small for its link, which spills into the next block
    edits:
      'if (rest >= NODE) {': 'if (rest > 0) {'
      'memory.putInt(block + HEADER, next);': 'memory.putInt(block + HEADER, next); if (bytes < NODE) { memory.putInt(block + NODE, NIL); }'
  - name: heap-too-long
    kind: out-of-bounds
    description: rounds the heap's size up to the alignment instead of down
    edits:
      'return ((module + 1) * moduleBytes - first(module)) / grain * grain;': 'return (int) roundUp((module + 1) * moduleBytes - first(module));'
  - name: no-room-unchecked
    kind: out-of-bounds
    description: writes its first header without asking whether the memory can hold it
    edits:
      'if (bytes >= NODE) {': 'if (bytes >= 0) {'
  - name: crosses-modules
    kind: bank-misuse
    description: treats all modules as one heap
    edits:
      'moduleBytes = memory.banksPerModule() * memory.bankSize();': 'moduleBytes = memory.size();'
  - name: zero-when-full
    kind: overlap
    description: returns 0, not NO_MEMORY, when the memory is full
    edits:
      'return NO_MEMORY; // full': 'return 0;'
  - name: alignment-assumed
    kind: misaligned
    description: aligns to 8 bytes whatever the machine asks for
    edits:
      'grain = Math.max(memory.alignment(), HEADER);': 'grain = 8;'
  - name: header-aligned
    kind: misaligned
    description: aligns the header instead of the payload
    edits:
      'return (int) roundUp((long) module * moduleBytes + HEADER) - HEADER;': 'return (int) roundUp((long) module * moduleBytes);'
  - name: size-overflows
    kind: bad-size-accepted
    check: edge-sizes
    description: adds the header in int arithmetic, so a huge size turns into the least block
    edits:
      'return roundUp((long) size + HEADER);': 'return roundUp(Math.max(NODE, size + HEADER));'
  - name: zero-size-granted
    kind: bad-size-accepted
    check: edge-sizes
    description: grants a request for 0 bytes
    edits:
      "if (size <= 0) {\n      return NO_MEMORY;\n": "if (size < 0) {\n      return NO_MEMORY;\n"
      'return roundUp((long) size + HEADER);': 'return roundUp(Math.max(NODE, (long) size + HEADER));'
  - name: short-copy
    kind: realloc-lost-data
    check: reallocate
    description: subtracts the header twice from what reallocate copies
    edits:
      'Math.min(room, size));': 'Math.min(room - HEADER, size));'
  - name: links-before-copying
    kind: realloc-lost-data
    check: reallocate
    description: writes a free-list link into the old block before it copies
    edits:
      'memory.copy(address, moved,': 'memory.putInt(address, NIL); memory.copy(address, moved,'
  - name: copies-old-size
    kind: payload-overwritten
    description: copies the whole old block even when reallocate shrinks it
    edits:
      'Math.min(room, size));': 'room);'
  - name: grows-without-room
    kind: overlap
    description: lets a block grow a little in place without looking at its neighbour
    edits:
      'if (size <= room && size > room / 2) {': 'if (size <= room + 2 * NODE && size > room / 2) {'
  - name: assumes-zeroed-memory
    kind: uninitialised-read
    description: keeps a flag bit from a header that it has never written
    edits:
      'memory.putInt(block, bytes);': 'memory.putInt(block, (memory.getInt(block) & USED | bytes) & ~USED);'

  - name: no-merge-left
    kind: no-coalescing
    check: recovery
    description: never merges with the free block below
    edits:
      'if (left != NIL && touches(left, size(left), block)) {': 'if (left != NIL && touches(block, bytes, left)) {'
  - name: no-merge-right
    kind: no-coalescing
    check: recovery
    description: never merges with the free block above
    edits:
      'touches(block, bytes, right)) {': 'touches(block, bytes - HEADER, right)) {'
  - name: merges-one-way-only
    kind: no-coalescing
    check: recovery
    description: merges with one neighbour or the other, never with both
    edits:
      'if (left != NIL && touches(left,': 'if (block + bytes == end && left != NIL && touches(left,'
  - name: loses-slivers
    kind: lost-memory
    description: forgets a leftover that is too small to split off
    edits:
      'if (rest >= NODE) {': 'if (rest >= 4 * NODE) {'
      'need += rest;': 'if (rest > 0) { switchOn(block + need, HEADER); memory.putInt(block + need, rest); }'
  - name: free-does-nothing
    kind: lost-memory
    check: reuse
    description: marks a block as free but never puts it back in the list
    edits:
      'int left = before(block);': 'if (isUsed(block)) { memory.putInt(block, bytes); return; } int left = before(block);'
  - name: last-block-lost
    kind: lost-memory
    check: recovery
    description: forgets a freed block that lies above every free block and touches none
    edits:
      'int end = block + bytes;': |-
        int end = block + bytes;
        if (right == NIL && left != NIL && left / moduleBytes == block / moduleBytes && !touches(left, size(left), block)) {
          memory.putInt(block, bytes);
          return;
        }
  - name: reallocate-leaks
    kind: lost-memory
    description: keeps the old block out of the list when reallocate shrinks by moving
    edits:
      '    free(address);': '    if (size > room) { free(address); } else { memory.putInt(address - HEADER, room + HEADER); }'
  - name: search-skips-last
    kind: lost-memory
    check: basics
    description: stops its search before the last free block
    edits:
      'for (int block = head; block != NIL;': 'for (int block = head; block != NIL && next(block) != NIL;'

  - name: hole-address-of-header
    kind: wrong-holes
    check: holes
    description: reports where a hole's header starts, not its first usable byte
    edits:
      'new Hole(hole + HEADER,': 'new Hole(hole,'
  - name: hole-size-with-header
    kind: wrong-holes
    check: holes
    description: counts the header in a hole's size
    edits:
      'size(hole) - HEADER));': 'size(hole)));'
  - name: hole-size-too-small
    kind: wrong-holes
    check: holes
    description: leaves the link out of a hole's size, though a payload may cover it
    edits:
      'size(hole) - HEADER));': 'size(hole) - NODE));'
  - name: holes-reversed
    kind: wrong-holes
    check: holes
    description: lists holes by falling address
    edits:
      'holes.add(new': 'holes.add(0, new'
  - name: last-hole-omitted
    kind: wrong-holes
    check: holes
    description: leaves the last hole out
    edits:
      'hole != NIL;': 'hole != NIL && next(hole) != NIL;'
  - name: fragments-or-equal
    kind: wrong-fragment-count
    check: fragment-count
    description: also counts holes of exactly the size
    edits:
      'size(node) - HEADER < size': 'size(node) - HEADER <= size'
  - name: fragments-with-header
    kind: wrong-fragment-count
    check: fragment-count
    description: counts fragments by block size, header included
    edits:
      'size(node) - HEADER < size': 'size(node) < size'
  - name: freed-still-allocated
    kind: wrong-is-allocated
    check: is-allocated
    description: takes any block's start for a live one
    edits:
      ' && isUsed(block);': ';'
  - name: inside-is-allocated
    kind: wrong-is-allocated
    check: is-allocated
    description: answers true for an address inside a live block
    edits:
      'while (block < end && block + HEADER < address) {': 'while (block < end && block + size(block) <= address) {'
      'block + HEADER == address &&': 'block + HEADER <= address &&'
  - name: policy-ignored
    kind: wrong-policy
    description: stays with first fit whatever usePolicy says
    edits:
      'this.policy = policy;': ''
  - name: best-and-worst-swapped
    kind: wrong-policy
    description: compares the wrong way round in best and worst fit
    edits:
      'BEST_FIT -> size(block) <': 'BEST_FIT -> size(block) >'
      'WORST_FIT -> size(block) >': 'WORST_FIT -> size(block) <'
  - name: policy-set-once
    kind: wrong-policy
    description: heeds only the first call of usePolicy
    edits:
      'private int grain;': 'private int grain; private boolean policyChosen;'
      'this.policy = policy;': 'if (!policyChosen) { this.policy = policy; } policyChosen = true;'
  - name: exact-fit-passed-over
    kind: wrong-policy
    description: takes a hole that fits exactly only if no larger one is left
    edits:
      'int block = choose(need);': 'int block = choose(need + 1); if (block == NIL) { block = choose(need); }'
  - name: live-blocks-in-a-set
    kind: side-state
    description: keeps the live addresses in a Java collection
    edits:
      'private Memory memory;': 'private Memory memory; private final java.util.Set<Integer> live = new java.util.TreeSet<>();'
      'rover = block;': 'rover = block; live.add(block);'
      'int bytes = size(block);': 'int bytes = size(block); live.remove(block);'

  - name: bank-left-off
    kind: inactive-bank
    description: activates only the bank in which a block starts
    edits:
      'switchOn(block, need);': 'switchOn(block, HEADER);'
  - name: shared-bank-switched-off
    kind: inactive-bank
    description: switches off the bank in which a large freed block starts, whatever else it holds
    edits:
      '(from - 1) / memory.bankSize() + 1;': 'from / memory.bankSize();'
  - name: activates-twice
    kind: bank-misuse
    description: activates the further banks of a block without asking whether they are on
    edits:
      'if (!memory.isActive(bank)) {': 'if (bank > from / memory.bankSize() || !memory.isActive(bank)) {'
  - name: deactivates-twice
    kind: bank-misuse
    description: switches off all banks of a merged block, also those that are off already
    edits:
      'switchOff(Math.max(block, start + NODE), Math.min(end, start + bytes));': 'switchOff(start + NODE, start + bytes);'
  - name: banks-never-off
    kind: no-bank-reuse
    check: banks-off
    description: never switches a bank off
    edits:
      'memory.deactivate(bank);': ''
  - name: bank-for-each-block
    kind: no-bank-reuse
    check: bank-sharing
    description: gives every block at least a whole bank
    edits:
      'return roundUp((long) size + HEADER);': 'return roundUp(Math.max((long) size + HEADER, memory.banksPerModule() > 1 ? memory.bankSize() : 0));'
  - name: banks-off-too-soon
    kind: no-bank-reuse
    check: bank-reuse
    description: switches the bank after a new block on in advance, and off again at each free
    edits:
      'switchOn(block, need);': 'switchOn(block, need + Math.min(rest >= NODE ? rest : 0, memory.bankSize()));'
      'switchOff(Math.max(block, start + NODE), Math.min(end, start + bytes));': 'switchOff(start + NODE, start + bytes);'
      'memory.deactivate(bank);': 'if (memory.isActive(bank)) { memory.deactivate(bank); }'

  - name: throws-when-full
    kind: exception
    description: throws instead of returning NO_MEMORY
    edits:
      'return NO_MEMORY; // full': 'throw new IllegalStateException("out of memory");'
  - name: searches-for-ever
    kind: step-limit
    description: wraps round its free list without end when nothing fits
    edits:
      'int block = choose(need);': 'int block = choose(need); while (block == NIL && head != NIL) { block = choose(need); }'
