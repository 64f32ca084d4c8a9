package io.gtw.models.network;

import io.gtw.RandomStream;

/** Who sends how much to whom. Rates are in packets a second. */
interface Demand {
  /** All that a node sends. */
  double rate(int source);

  /** What a node sends to another that it can reach. */
  double rate(int source, int destination);

  /** The destination of a new packet. */
  int draw(int source, RandomStream random);
}
