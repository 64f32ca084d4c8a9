package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** What LPs do before their first event, and what they see after their last. */
class StartAndFinishTest {
  @OnEveryEngine
  void whatTheStartsWriteComesInOrderOfId(Engine engine) {
    Simulation model =
        Puppet.of(
            8,
            lp -> {
              lp.output("" + lp.id());
              lp.send(lp.id(), 1, NOTE);
              if (lp.id() % 3 == 0) {
                lp.delete();
              }
            },
            // The workers answer the first tick one after another.
            (lp, message) -> LockSupport.parkNanos(lp.id() % 2 * 30_000_000L));

    assertThat(String.join("", engine.output(model))).isEqualTo("01234567");
  }

  /** One timer fires at time 1, and the other is set for then too, but after it. */
  static final class Sleeper extends LogicalProcess<Object> {
    final EventTimer first = timer();
    final EventTimer second = timer();

    @Override
    protected void start() {
      first.set(1, NOTE);
      second.set(1, NOTE);
    }

    @Override
    protected void handle(Object message) {
      if (id() == 0) {
        delete();
      }
    }

    @Override
    protected void finish(Results results) {
      results.put("LP " + id(), first.isSet() + " " + second.isSet());
    }
  }

  @OnEveryEngine
  void inFinishATimerIsSetOnlyIfItHasNotFired(Engine engine) {
    Simulation model = Simulation.of(2, id -> new Sleeper());

    assertThat(engine.run(model).results().asMap())
        .isEqualTo(Map.of("LP 0", "false true", "LP 1", "false false"));
    assertThat(engine.run(model.endTime(1)).results().asMap()).containsEntry("LP 1", "true true");
  }
}
