package io.gtw.models.circuit;

import io.gtw.Shared;
import io.gtw.models.circuit.Netlist.Net;
import java.util.List;

/** The nets that an LP watches, numbered without gaps by driver and bit. */
@Shared
final class Taps {
  private final long[] masks;
  private final int[] firstSlots;

  Taps(Layout layout, List<Net> nets) {
    masks = layout.masks(nets);
    firstSlots = new int[masks.length + 1];
    for (int driver = 0; driver < masks.length; driver++) {
      firstSlots[driver + 1] = firstSlots[driver] + Long.bitCount(masks[driver]);
    }
  }

  int count() {
    return firstSlots[masks.length];
  }

  long netsOf(int driver) {
    return masks[driver];
  }

  int slot(int driver, int bit) {
    return firstSlots[driver] + Long.bitCount(masks[driver] & ((1L << bit) - 1));
  }

  int slot(Layout layout, Net net) {
    return slot(layout.driverOf(net), layout.bitOf(net));
  }
}
