package io.gtw.models.network;

import io.gtw.RandomStream;

/** Each node sends at one rate, to all the others of its component alike. */
record UniformDemand(Topology net, double each) implements Demand {
  @Override
  public double rate(int source) {
    return others(source) > 0 ? each : 0;
  }

  @Override
  public double rate(int source, int destination) {
    return each / others(source);
  }

  @Override
  public int draw(int source, RandomStream random) {
    int[] members = net.component(source);
    int drawn = random.nextInt(others(source));
    return members[members[drawn] < source ? drawn : drawn + 1];
  }

  private int others(int source) {
    return net.component(source).length - 1;
  }
}
