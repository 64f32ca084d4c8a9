package io.gtw.internal.partition;

import java.util.Arrays;

/** Vertices in a binary heap, the greatest gain first. A vertex may be in it more than once. */
final class GainHeap {
  /** The gain in the high half, and the vertex in the low. */
  private long[] heap = new long[64];

  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  int bestVertex() {
    return (int) heap[0];
  }

  int bestGain() {
    return (int) (heap[0] >> Integer.SIZE);
  }

  void add(int vertex, int gain) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long entry = (long) gain << Integer.SIZE | vertex;
    int hole = size++;
    for (; hole > 0 && heap[(hole - 1) / 2] < entry; hole = (hole - 1) / 2) {
      heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = entry;
  }

  void removeBest() {
    long entry = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && heap[child + 1] > heap[child]) {
        child++;
      }
      if (heap[child] <= entry) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = entry;
  }
}
