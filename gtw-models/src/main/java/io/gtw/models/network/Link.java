package io.gtw.models.network;

/**
 * One direction of a link. The two directions of edge e are the links 2e and 2e + 1.
 *
 * @param port its place among the links that leave {@code from}
 * @param sendingTime seconds for which a packet occupies it
 * @param latency seconds from a packet's first bit leaving to its last bit arriving
 */
record Link(int number, int from, int to, int port, double sendingTime, double latency) {
  int edge() {
    return number / 2;
  }
}
