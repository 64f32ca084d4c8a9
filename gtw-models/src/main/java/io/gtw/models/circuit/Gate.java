package io.gtw.models.circuit;

/** What drives a net. */
enum Gate {
  AND,
  NAND,
  OR,
  NOR,
  XOR,
  XNOR,
  NOT,
  BUF,
  DFF,
  INPUT,
  /** Nothing does, and the net reads 0. */
  NONE;

  boolean isCombinational() {
    return this != DFF && this != INPUT && this != NONE;
  }

  boolean takesOneInput() {
    return this == NOT || this == BUF || this == DFF;
  }

  boolean isParity() {
    return this == XOR || this == XNOR;
  }

  boolean needsAll() {
    return this == AND || this == NAND;
  }

  boolean inverts() {
    return this == NAND || this == NOR || this == XNOR || this == NOT;
  }

  /** The output when so many of the inputs are high; for a flip-flop, after the clock. */
  boolean output(int high, int inputs) {
    boolean plain = isParity() ? high % 2 == 1 : needsAll() ? high == inputs : high > 0;
    return plain != inverts();
  }
}
