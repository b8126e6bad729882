# A general allocator assignment: 100 points, all automatic. docs/rubrics.md explains every key.
format: 1
title: Memory allocator
pass-mark: 60
solution: reference:banked

# Change it each term: the sizes of every workload and check follow.
seed: 1

# A read of undefined bytes does not end a run. It costs points once, under 'initialised'.
tolerate: [uninitialised-read]

machines:
  flat: {memory: 64KiB, alignment: 8}
  roomy: {memory: 256KiB, alignment: 8}
  ragged: {memory: 10007, alignment: 8}
  bytewise: {memory: 6001, alignment: 1}
  wide: {memory: 32KiB, alignment: 16}
  tiny: {memory: 8, alignment: 8}
  banked: {banks: 64, bank-size: 1024, alignment: 8}
  modular: {modules: 3, banks: 16, bank-size: 512, alignment: 8}

# A workload passes if it ends without a finding. It may be refused, unless it has must-grant.
workloads:
  small-mix: {type: random, machine: flat, operations: 600, live: 40, sizes: 1-128}
  wide-mix: {type: random, machine: flat, operations: 500, live: 30, sizes: 1-4000 log}
  both-ends: {type: whole-memory, machine: roomy}
  stack: {type: lifo, machine: flat, rounds: 6, blocks: 20}
  queue: {type: fifo, machine: flat, rounds: 6, blocks: 20}
  fill: {type: exhaustion, machine: ragged}
  unaligned-mix: {type: random, machine: bytewise, operations: 400, live: 25, sizes: 1-100}
  unaligned-fill: {type: exhaustion, machine: bytewise, rounds: 1}
  aligned-mix: {type: random, machine: wide, operations: 300, live: 25, sizes: 1-300}
  edges: {type: edge-sizes, machine: flat}
  no-room: {type: edge-sizes, machine: tiny}
  resizing: {type: reallocate, machine: roomy}
  growing: {type: growing, machine: roomy, rounds: 25, must-grant: true}
  resizing-mix: {type: random, machine: flat, operations: 400, live: 25, sizes: 1-1000 log, reallocations: 35%}
  banked-mix: {type: random, machine: banked, operations: 400, live: 16, sizes: 8-5000 log, chart: true}
  modular-mix: {type: random, machine: modular, operations: 6000, live: 20, sizes: 8-3000 log}
  modular-fill: {type: exhaustion, machine: modular, sizes: 100-1500}
  modular-edges: {type: edge-sizes, machine: modular}
  banked-resizing: {type: random, machine: modular, operations: 300, live: 10, sizes: 8-2000 log, reallocations: 40%}
  # The two that are measured must grant all, or refusing would look efficient.
  steady: {type: random, machine: roomy, operations: 1500, live: 200, sizes: 8-256, must-grant: true, chart: true}
  varied: {type: random, machine: roomy, operations: 1000, live: 80, sizes: 16-1500 log, must-grant: true}

# A criterion is skipped while one that it requires does not pass, so one bug reads as one failure.
criteria:
  - id: safety
    title: Safety
    criteria:
      - id: basics
        title: Grants and frees a few blocks
        points: 4
        check: basics
        machine: roomy
      - id: overlap
        title: Blocks never overlap or get damaged
        points: 10
        requires: [basics]
        check: valid
        workloads: [small-mix, wide-mix]
      - id: orders
        title: Frees in stack and queue order
        points: 3
        requires: [overlap]
        check: valid
        workloads: [stack, queue]
      - id: exhaustion
        title: Copes with a full memory
        points: 5
        requires: [overlap]
        check: valid
        workloads: [fill]
      - id: alignment
        title: Follows the machine's alignment
        points: 4
        requires: [exhaustion]
        check: valid
        workloads: [aligned-mix, unaligned-mix, unaligned-fill]
      - id: edge-sizes
        title: Refuses impossible sizes
        points: 4
        requires: [exhaustion]
        check: valid
        workloads: [edges]
      - id: tiny-memory
        title: Refuses politely when the memory is too small to manage
        points: 1
        requires: [edge-sizes]
        check: valid
        workloads: [no-room]
      - id: initialised
        title: Never reads undefined bytes
        points: 3
        requires: [basics]
        check: no-finding
        kinds: [uninitialised-read]

  - id: reclaiming
    title: Reuse and coalescing
    requires: [exhaustion]
    criteria:
      - id: reuse
        title: Freed blocks are granted again
        points: 4
        check: reuse
        machine: ragged
        with: {size: 80-120, fit: loose}
      - id: coalescing-left
        title: Merges with a free block to the left
        points: 4
        requires: [reuse]
        check: coalescing
        machine: roomy
        with: {direction: left}
      - id: coalescing-right
        title: Merges with a free block to the right
        points: 4
        requires: [reuse]
        check: coalescing
        machine: roomy
        with: {direction: right}
      - id: coalescing-both
        title: Merges both ways at once
        points: 4
        requires: [coalescing-left, coalescing-right]
        check: coalescing
        machine: roomy
        with: {direction: both}
      - id: whole-memory
        title: Uses the whole memory, up to both ends
        points: 0
        requires: [reuse]
        check: valid
        workloads: [both-ends]
      - id: recovery
        title: All memory comes back in one piece
        points: 4
        requires: [coalescing-both, whole-memory]
        check: recovery
        machine: flat

  # Size classes that round a request up, as in TLSF, pass this too.
  - id: exact-fit
    title: A hole serves a request that fits it exactly, so that utilisation counts
    points: 0
    requires: [reuse]
    check: reuse
    machine: ragged
    with: {size: 80-120}

  - id: optional-methods
    title: Queries and reallocation
    requires: [overlap]
    criteria:
      - id: holes
        title: holes() is true, complete and sorted
        points: 5
        requires: [exhaustion]
        check: holes
        machine: flat
      # A cap, since a penalty would also be taken from those who have failed 'holes'.
      - id: tiny-holes
        title: holes() is true when the memory is too small to manage
        caps-score-at: 99
        requires: [holes, tiny-memory]
        check: holes
        machine: tiny
      - id: fragment-count
        title: countFragments agrees with holes()
        points: 4
        requires: [holes]
        check: fragment-count
        machine: flat
      - id: is-allocated
        title: isAllocated knows the live blocks
        points: 3
        check: is-allocated
        machine: flat
      - id: reallocate
        title: reallocate keeps the data
        points: 4
        requires: [exhaustion]
        check: valid
        workloads: [resizing, growing, resizing-mix]
      - id: reallocate-recovery
        title: reallocate loses no memory
        points: 2
        requires: [reallocate, recovery]
        check: recovery
        machine: flat
        with: {reallocations: 50%, operations: 0}

  - id: banks
    title: Banks
    criteria:
      - id: banked-basics
        title: Activates the banks that it uses
        points: 1
        check: basics
        machine: banked
      - id: banked-valid
        title: Stays valid on banked machines with several modules
        points: 3
        requires: [banked-basics, edge-sizes]
        check: valid
        workloads: [banked-mix, modular-mix, modular-fill, modular-edges]
      - id: banked-reallocate
        title: Reallocates on a banked machine
        points: 1
        requires: [banked-valid, reallocate]
        check: valid
        workloads: [banked-resizing]
      - id: bank-reuse
        title: Reuses active banks
        points: 3
        requires: [banked-basics, reuse]
        check: bank-reuse
        machine: banked
      - id: bank-sharing
        title: Small blocks share a bank
        points: 3
        requires: [banked-basics]
        check: bank-sharing
        machine: banked
      - id: banks-off
        title: Switches emptied banks off
        points: 3
        requires: [banked-valid, recovery]
        check: banks-off
        machine: banked

  - id: side-state
    title: Keeps its bookkeeping inside the simulated memory
    points: 3
    requires: [overlap]
    check: side-state
    machine: flat
    with: {limit: 1KiB}

  - id: undamaged
    title: No ordinary workload shows damage, so that efficiency counts
    points: 0
    requires: [exhaustion]
    check: no-finding
    kinds: [overlap, payload-overwritten, out-of-bounds, misaligned, realloc-lost-data, exception, step-limit]
    workloads: [stack, queue, aligned-mix, unaligned-mix, unaligned-fill, resizing, growing, resizing-mix]

  # A fast allocator that damages or loses memory never outscores a slow right one.
  - id: efficiency
    title: Efficiency
    requires: [undamaged, reclaiming, side-state]
    criteria:
      - id: utilisation
        title: Wastes little memory
        points: 6
        requires: [exact-fit]
        measure: utilisation
        workloads: [steady, varied]
        ramp: {zero: 35%, full: 65%}
      - id: steps
        title: Takes few steps
        points: 5
        measure: steps-per-operation
        workloads: [steady, varied]
        ramp: {zero: 600, full: 100}
