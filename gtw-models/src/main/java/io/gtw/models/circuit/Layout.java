package io.gtw.models.circuit;

import io.gtw.models.circuit.Netlist.Net;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which LP drives each net, and in which bit of its word. The inputs come first, in declared order,
 * so that random vectors do not depend on the clustering. After the drivers come the {@link
 * Recorder} and the {@link Waveform}.
 */
final class Layout {
  private final List<List<Net>> drivers = new ArrayList<>();
  private final int stimuli;
  private final int[] driverOf;
  private final byte[] bitOf;

  Layout(Netlist netlist, Levels levels, int gatesPerLp) {
    List<Net> inputs = netlist.inputs;
    for (int i = 0; i < inputs.size(); i += Long.SIZE) {
      drivers.add(inputs.subList(i, Math.min(inputs.size(), i + Long.SIZE)));
    }
    stimuli = drivers.size();
    float[] activity = Activity.estimate(netlist, levels);
    drivers.addAll(Clustering.of(netlist, activity, gatesPerLp));
    driverOf = new int[activity.length];
    bitOf = new byte[activity.length];
    for (int lp = 0; lp < drivers.size(); lp++) {
      byte bit = 0;
      for (Net net : drivers.get(lp)) {
        driverOf[net.index] = lp;
        bitOf[net.index] = bit++;
      }
    }
  }

  int drivers() {
    return drivers.size();
  }

  boolean isStimulus(int lp) {
    return lp < stimuli;
  }

  int recorder() {
    return drivers.size();
  }

  int waveform() {
    return drivers.size() + 1;
  }

  List<Net> netsOf(int driver) {
    return drivers.get(driver);
  }

  int driverOf(Net net) {
    return driverOf[net.index];
  }

  int bitOf(Net net) {
    return bitOf[net.index];
  }

  /** The bits of those of a driver's nets that pass a test. */
  long mask(int driver, Predicate<Net> test) {
    long mask = 0;
    for (Net net : netsOf(driver)) {
      mask |= test.test(net) ? 1L << bitOf(net) : 0;
    }
    return mask;
  }

  /** For each driver, the bits of those of its nets that are among some. */
  long[] masks(Collection<Net> nets) {
    long[] masks = new long[drivers()];
    nets.forEach(net -> masks[driverOf(net)] |= 1L << bitOf(net));
    return masks;
  }
}
