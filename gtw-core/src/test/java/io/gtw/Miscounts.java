package io.gtw;

/** Changes shared data. It names no other class of the tests, so that any loader can define it. */
public final class Miscounts extends LogicalProcess<Mode> {
  @Shared private final int[] count;

  public Miscounts(int[] count) {
    this.count = count;
  }

  @Override
  protected void start() {
    send(id(), 1, Mode.MIXED);
  }

  @Override
  protected void handle(Mode message) {
    count[0]++;
  }
}
