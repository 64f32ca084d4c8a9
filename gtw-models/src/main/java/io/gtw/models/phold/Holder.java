package io.gtw.models.phold;

import io.gtw.LogicalProcess;
import io.gtw.Results;
import io.gtw.Shared;
import java.util.Arrays;

/** Folds each token that it gets into a checksum, and passes it on. */
final class Holder extends LogicalProcess<Holder.Message> {
  @Shared
  record Rules(int tokens, double remote, double lookahead, int payload, int work) {}

  sealed interface Message {}

  /** The stamp tells tokens apart, and goes up by one at each hop. */
  record Token(long stamp) implements Message {}

  @SuppressWarnings("ArrayRecordComponent") // A message is copied when it is sent.
  record Parcel(long stamp, byte[] payload) implements Message {}

  /** One round of {@link #churn} is five dependent cycles. */
  private static final double ROUNDS_PER_NANOSECOND = 0.6;

  private final Rules rules;
  private long checksum;

  Holder(Rules rules) {
    this.rules = rules;
  }

  @Override
  protected void start() {
    for (int i = 0; i < rules.tokens(); i++) {
      pass(id(), random().nextLong());
    }
  }

  @Override
  protected void handle(Message message) {
    long stamp = message instanceof Token token ? token.stamp() : open((Parcel) message);
    checksum = churn(checksum * 31 + Double.doubleToRawLongBits(now()) + stamp);
    boolean away = rules.remote() == 1 || (rules.remote() > 0 && random().chance(rules.remote()));
    pass(away ? random().nextInt(lpCount()) : id(), stamp + 1);
  }

  @Override
  protected void finish(Results results) {
    results.add("checksum", Integer.toUnsignedLong(Long.hashCode(checksum)));
  }

  private void pass(int to, long stamp) {
    double least = rules.lookahead();
    double delay = least == 1 ? 1 : least + random().exponential(1 - least);
    send(to, delay, rules.payload() == 0 ? new Token(stamp) : wrap(stamp));
  }

  private Parcel wrap(long stamp) {
    byte[] payload = new byte[rules.payload()];
    Arrays.fill(payload, (byte) stamp);
    return new Parcel(stamp, payload);
  }

  private long open(Parcel parcel) {
    checksum += Arrays.hashCode(parcel.payload());
    return parcel.stamp();
  }

  /** Each round needs the one before, so that neither the JIT nor the CPU can take a short cut. */
  private long churn(long value) {
    long mixed = value;
    if (rules.work() > 0) {
      for (int left = (int) Math.ceil(rules.work() * ROUNDS_PER_NANOSECOND); left > 0; left--) {
        mixed = (mixed ^ (mixed >>> 29)) * 0x9e3779b97f4a7c15L;
      }
    }
    return mixed;
  }
}
