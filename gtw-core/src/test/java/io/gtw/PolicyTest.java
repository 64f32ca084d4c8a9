package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.gtw.Puppet.Note;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolicyTest {
  private static final int LPS = 9;

  /** Random traffic with no lookahead, in which optimistic LPs are often rolled back. */
  private static Puppet trader(Consumer<Puppet> deed) {
    return new Puppet(
        lp -> lp.send(lp.id(), lp.random().exponential(1), NOTE),
        (lp, message) -> {
          deed.accept(lp);
          lp.send(lp.random().nextInt(LPS), lp.random().exponential(1), NOTE);
        });
  }

  private static Simulation traffic(Consumer<Puppet> deed) {
    return Simulation.of(LPS, id -> trader(deed)).mode(Mode.MIXED).endTime(300);
  }

  /** The times at which LP 4's handler ran, undone events included. */
  private static List<Double> calls(Engine engine, Policy first, Consumer<Puppet> deed) {
    return calls(engine, first, 1, deed);
  }

  private static List<Double> calls(Engine engine, Policy first, int seed, Consumer<Puppet> deed) {
    List<Double> times = new ArrayList<>();
    Simulation simulation =
        traffic(
            lp -> {
              if (lp.id() == 4) {
                times.add(lp.now());
                deed.accept(lp);
              }
            });
    engine.run(simulation.seed(seed).mix(id -> id == 4 ? first : Policy.optimistic()));
    return times;
  }

  private static List<Double> committed() {
    return calls(Engine.SEQUENTIAL, Policy.conservative(), lp -> {});
  }

  @OnEveryEngine
  void conservativeLpHandlesEachEventOnceAndInOrder(Engine engine) {
    assertThat(calls(engine, Policy.conservative(), lp -> {}))
        .isEqualTo(committed())
        .isSorted()
        .hasSizeGreaterThan(200);
  }

  @Test
  void lpThatSwitchesIsRolledBackOnlyWhileOptimistic() {
    List<Double> calls =
        calls(
            Engine.INTERLEAVED,
            Policy.conservative(),
            lp ->
                lp.setPolicy(
                    lp.now() >= 100 && lp.now() < 200
                        ? Policy.optimistic()
                        : Policy.conservative()));

    assertThat(between(calls, 0, 100)).isEqualTo(between(committed(), 0, 100));
    assertThat(between(calls, 100, 200)).hasSizeGreaterThan(between(committed(), 100, 200).size());
    assertThat(between(calls, 230, 300)).isEqualTo(between(committed(), 230, 300));
  }

  private static List<Double> between(List<Double> times, double from, double to) {
    return times.stream().filter(time -> time >= from && time < to).toList();
  }

  @SavedBy(Saving.NONE)
  private static final class Printer extends LogicalProcess<Note> {
    private final PrintStream paper;

    Printer(PrintStream paper) {
      this.paper = paper;
    }

    @Override
    protected void handle(Note note) {
      paper.println(now());
      send(random().nextInt(LPS), 1, note);
    }
  }

  @OnEveryEngine
  void unsavedLpHoldsAStreamAndWritesOnceInEveryMode(Engine engine) {
    String expected = printed(Engine.SEQUENTIAL, Mode.SEQUENTIAL);

    assertThat(expected.lines()).hasSizeGreaterThan(50).doesNotHaveDuplicates();
    for (Mode mode : Mode.values()) {
      assertThat(printed(engine, mode)).isEqualTo(expected);
    }
  }

  private static String printed(Engine engine, Mode mode) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream paper = new PrintStream(bytes);
    Simulation simulation =
        Simulation.of(LPS, id -> id == 4 ? new Printer(paper) : trader(lp -> {}));
    engine.run(simulation.mode(mode).endTime(100));
    return bytes.toString();
  }

  @Test
  void riskFreeLpsRollBackButNeverCancelASend() {
    Run risky = Engine.INTERLEAVED.run(traffic(lp -> {}));
    Run riskFree = Engine.INTERLEAVED.run(traffic(lp -> {}).mix(id -> Policy.riskFree()));

    assertThat(risky.cascadedRollbacks()).isPositive();
    assertThat(riskFree.stragglerRollbacks()).isPositive();
    assertThat(riskFree.cascadedRollbacks()).isZero();
    assertThat(riskFree.digest()).isEqualTo(risky.digest());
  }

  @Test
  void noRollbackReachesFurtherBackThanAnLpMayRunAhead() {
    // A bounded LP is rolled back only about once a run.
    var bounded =
        IntStream.rangeClosed(1, 12)
            .mapToDouble(seed -> longestRollback(Policy.optimistic().aheadAtMost(0.5), seed));

    assertThat(longestRollback(Policy.optimistic(), 1)).isGreaterThan(0.5);
    assertThat(bounded.max().orElseThrow()).isPositive().isLessThan(0.5);
  }

  private static double longestRollback(Policy policy, int seed) {
    List<Double> times = calls(Engine.INTERLEAVED, policy, seed, lp -> {});
    double latest = 0;
    double longest = 0;
    for (double time : times) {
      latest = Math.max(latest, time);
      longest = Math.max(longest, latest - time);
    }
    return longest;
  }

  @Test
  void spanMustBeZeroOrMore() {
    assertThatIllegalArgumentException().isThrownBy(() -> Policy.lazy().aheadAtMost(Double.NaN));
  }
}
