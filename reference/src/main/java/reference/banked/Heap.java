package reference.banked;

import static reference.banked.Chunks.FREE_HEAD_BYTES;
import static reference.banked.Chunks.NONE;
import static reference.banked.Chunks.WORD;

import reference.banked.Power.Span;

/**
 * Splits and merges chunks, and keeps the lists and the power in step with them.
 *
 * <p>Between operations no two free chunks are neighbours, every free chunk is in its list, and a
 * bank is on if it holds any part of a used chunk, or the head or the last word of a free one.
 */
final class Heap {
  private final Modules modules;
  private final Chunks chunks;
  private final FreeLists lists;
  private final Power power;

  Heap(Modules modules, Chunks chunks, Power power) {
    this.modules = modules;
    this.chunks = chunks;
    this.power = power;
    lists = new FreeLists(chunks, modules.moduleBytes());
  }

  /** Adds an untouched module to the heap, as one free chunk. */
  void open(int module) {
    if (modules.capacity(module) > 0) {
      int chunk = modules.firstChunk(module);
      power.switchOn(chunk, chunk + FREE_HEAD_BYTES);
      addFree(chunk, modules.capacity(module));
    }
  }

  /** Returns a newly used chunk of at least {@code size} bytes, or {@link Chunks#NONE}. */
  int take(int size) {
    int chunk = lists.find(size);
    if (chunk != NONE) {
      chunks.markUsed(chunk, takeFront(chunk, chunks.size(chunk), size));
    }
    return chunk;
  }

  void release(int chunk) {
    release(chunk, chunks.size(chunk), chunks.freeBytesBefore(chunk));
  }

  /** Resizes a used chunk where it lies, and tells whether there was room. */
  boolean resize(int chunk, int size) {
    int oldSize = chunks.size(chunk);
    if (size > oldSize) {
      return grow(chunk, oldSize, size - oldSize);
    }
    if (oldSize - size >= Chunks.LEAST_BYTES) {
      chunks.markUsed(chunk, size);
      release(chunk + size, oldSize - size, 0);
    }
    return true;
  }

  private boolean grow(int chunk, int size, int extra) {
    int room = chunks.freeBytesAfter(chunk, size);
    if (room < extra) {
      return false;
    }
    chunks.markUsed(chunk, size + takeFront(chunk + size, room, extra));
    return true;
  }

  /**
   * Takes the front of a free chunk, or all if too little would remain. Returns the bytes taken.
   */
  private int takeFront(int chunk, int size, int wanted) {
    lists.remove(chunk, size);
    if (size - wanted < Chunks.LEAST_BYTES) {
      power.extend(chunk + FREE_HEAD_BYTES, chunk + size);
      chunks.announceUsed(chunk, size);
      return size;
    }
    power.extend(chunk + FREE_HEAD_BYTES, chunk + wanted + FREE_HEAD_BYTES);
    addFree(chunk + wanted, size - wanted);
    return wanted;
  }

  private void release(int chunk, int size, int freeBefore) {
    int freeAfter = chunks.freeBytesAfter(chunk, size);
    Span givenUp =
        new Span(
            freeBefore > 0 ? chunk - WORD : chunk,
            freeAfter > 0 ? chunk + size + FREE_HEAD_BYTES : chunk + size);
    if (freeBefore > 0) {
      lists.remove(chunk - freeBefore, freeBefore);
    }
    if (freeAfter > 0) {
      lists.remove(chunk + size, freeAfter);
    }
    int mergedSize = freeBefore + size + freeAfter;
    addFree(chunk - freeBefore, mergedSize);
    power.idle(givenUp, vacantPart(chunk - freeBefore, mergedSize));
  }

  private void addFree(int chunk, int size) {
    chunks.markFree(chunk, size);
    lists.add(chunk, size);
  }

  private Span vacantPart(int chunk, int size) {
    int end = modules.isLast(chunk, size) ? modules.endOfModuleAt(chunk) : chunk + size - WORD;
    return new Span(chunk + FREE_HEAD_BYTES, end);
  }
}
