package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.Puppet.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MessageTest {
  enum Colour {
    RED,
    GREEN {}
  }

  record Empty() {}

  record Primitives(boolean z, byte b, char c, short s, int i, float f, long l, double d) {}

  record Labelled(Colour colour, String text, Integer box, Note note) {}

  record Box(Object content) {}

  record Bytes(byte[] bytes) {}

  record Doubling(int value) {
    Doubling {
      value *= 2;
    }
  }

  static class Reader extends LogicalProcess<Note> {
    @Override
    protected void start() {
      send(0, 7, new Empty());
    }

    @Override
    protected void handle(Note note) {}
  }

  private static List<Object> delivered(Engine engine, Object... messages) {
    List<Object> received = new ArrayList<>();
    engine.run(
        Puppet.of(
            2,
            lp -> Arrays.stream(messages).forEach(message -> lp.sendIf(0, 1, 1, message)),
            (lp, message) -> lp.onCommit(() -> received.add(message))));
    return received;
  }

  private static Box nested(int depth) {
    return new Box(depth == 0 ? null : nested(depth - 1));
  }

  @OnEveryEngine
  void everyAllowedShapeArrivesAsItWasSent(Engine engine) {
    Object[] messages = {
      new Empty(),
      Colour.GREEN,
      new Primitives(true, (byte) -1, '\uffff', (short) -2, -3, -0f, Long.MIN_VALUE, 4.9e-324),
      new Labelled(Colour.GREEN, "Tromsø \0 \ud83d\ude80 \ud800", -7, NOTE),
      new Labelled(null, null, null, null),
      new Box(""),
      new Box(new Object[] {1L, (short) 2, (byte) 3, 'c', true, 1.5f, 2.5, null, Colour.RED}),
      new Box(new Object[] {new boolean[] {true}, new char[3], new short[] {-1}, new float[0]}),
      new Box(new int[][] {{1, 2, 3}, null, {}}),
      new Box(new Note[] {NOTE, null}),
      new Box(List.of(new Box(List.of("a", "b")), new double[] {0.1}, new long[] {-1})),
      new Box(new EventHandle(1, 2, 3, 4))
    };

    assertThat(delivered(engine, messages)).usingRecursiveComparison().isEqualTo(List.of(messages));
  }

  @OnEveryEngine
  void everySizeUpToAMebibyteArrivesWhole(Engine engine) {
    List<byte[]> sent = new ArrayList<>();
    for (int power = 64; power <= 1 << 20; power *= 2) {
      // Around the point where header, slot, tag and length just fill a buffer; and the limit.
      for (int length : new int[] {power - 57, power - 56, power - 55, power - 24}) {
        sent.add(new byte[length]);
        new SplittableRandom(length).nextBytes(sent.get(sent.size() - 1));
      }
    }

    List<Object> received = delivered(engine, sent.stream().map(Bytes::new).toArray());

    assertThat(received.stream().map(message -> ((Bytes) message).bytes()).toArray(byte[][]::new))
        .isDeepEqualTo(sent.toArray(byte[][]::new));
  }

  @OnEveryEngine
  void messageIsCopiedWhenSent(Engine engine) {
    Simulation simulation =
        Puppet.of(
            1,
            lp -> {
              byte[] bytes = {1};
              lp.send(0, 1, new Bytes(bytes));
              bytes[0] = 2;
            },
            (lp, message) -> lp.output("" + ((Bytes) message).bytes()[0]++));

    assertThat(engine.output(simulation)).containsExactly("1");
  }

  @Test
  void constructorRunsAgainOnReceipt() {
    assertThat(delivered(Engine.SEQUENTIAL, new Doubling(1))).containsExactly(new Doubling(2));
  }

  @Test
  void nestingUpTo200DeepArrives() {
    assertThat(delivered(Engine.SEQUENTIAL, nested(200))).containsExactly(nested(200));
  }

  @OnEveryEngine
  void whatCannotBeSentIsRefusedWithTheReason(Engine engine) {
    Object[] cycle = new Object[1];
    cycle[0] = cycle;

    isRefused(engine, new Bytes(new byte[(1 << 20) - 23]), "at most 1048576 bytes");
    isRefused(engine, nested(201), "200 deep");
    isRefused(engine, new Box(cycle), "200 deep", "Box.content");
    isRefused(engine, new Box(new HashMap<>()), "java.util.HashMap", "Box.content");
    isRefused(engine, "text", "record or an enum", "java.lang.String");
    isRefused(engine, null, "null");
  }

  private static void isRefused(Engine engine, Object message, String... naming) {
    engine.refuses(lp -> lp.send(0, 1, message), naming);
  }

  @OnEveryEngine
  void messageOfTheWrongTypeNamesTheReceiverAndBothTypes(Engine engine) {
    assertThat(engine.failure(Simulation.of(1, id -> new Reader())))
        .hasMessageContainingAll("LP 0 (Reader)", "7.0", "Empty", "Note");
  }
}
