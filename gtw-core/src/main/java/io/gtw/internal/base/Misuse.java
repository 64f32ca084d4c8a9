package io.gtw.internal.base;

/** A call to the kernel that breaks a rule. It is thrown in the handler, at the faulty line. */
public class Misuse extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Misuse(String what) {
    super(what);
  }

  /** Too many zero-delay sends in a row. The collector knows which LPs made them. */
  public static final class ZeroDelayLoop extends Misuse {
    private static final long serialVersionUID = 1;

    public ZeroDelayLoop(int limit) {
      super(
          "more than %s zero-delay sends followed from one another. Give one of them a delay, or"
                  .formatted(limit)
              + " raise --zero-delay-limit");
    }
  }
}
