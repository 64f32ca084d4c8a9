package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Nothing that only a speculative state makes a handler do can be seen. */
@Timeout(120)
class RunawayTest {
  /**
   * LP 0 asks LP 1 for a word before each of its turns, and its flag is up until the word comes.
   */
  private static void isInvisible(Consumer<Puppet> astray) {
    Simulation parallel = Engine.TWO_THREADS.on(Puppet.hasty(astray)).mode(Mode.OPTIMISTIC);

    assertThat(Answer.afterRollbacks(parallel.endTime(50)))
        .isEqualTo(Engine.SEQUENTIAL.answer(Puppet.hasty(astray).endTime(50)));
  }

  @Test
  void aLoopWithACheckEnds() {
    isInvisible(
        lp -> {
          while (lp.flag) {
            Loops.check();
          }
        });
  }

  @Test
  void aLoopThatDrawsNeedsNoCheck() {
    isInvisible(
        lp -> {
          while (lp.random().nextInt(4) < 4) {
            lp.handled++;
          }
        });
  }

  @Test
  void aHandlerThatSwallowsItsEndIsUndoneAllTheSame() {
    isInvisible(
        lp -> {
          try {
            while (lp.flag) {
              Loops.check();
            }
          } catch (Throwable swallowed) {
            lp.handled = -1;
          }
        });
  }

  /** Only the JVM's first few such errors have a stack trace. */
  @Test
  void anOutOfMemoryErrorVanishes() {
    isInvisible(
        lp -> {
          OutOfMemoryError bare = new OutOfMemoryError("Java heap space");
          bare.setStackTrace(new StackTraceElement[0]);
          throw bare;
        });
  }

  @Tag("slow")
  @Test
  void anInterruptEndsALoopThatIsReallyEndlessAndKeepsTheOutputBeforeIt() {
    List<String> lines = new ArrayList<>();
    CompletableFuture<Thread> looping = new CompletableFuture<>();
    Simulation model =
        Puppet.ring(
                2,
                lp -> {
                  lp.say("runs");
                  while (lp.now() == 2 && lp.id() == 0) {
                    looping.complete(Thread.currentThread());
                    Loops.check();
                  }
                })
            .output(lines::add)
            .onWarning(unheard -> {});
    Thread starter = Thread.currentThread();
    looping.thenRun(starter::interrupt);

    assertThat(Engine.SEQUENTIAL.failure(model))
        .hasMessageContainingAll(
            "LP 0 (Puppet) at time 2.0", "had not returned", "Note[number=0], from LP 1");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(lines).startsWith("1.0 LP 0 runs", "1.0 LP 1 runs");
    assertThat(looping.join().isAlive()).isFalse();
  }

  @Tag("slow")
  @Test
  void aTimeLimitEndsAStartThatNeverReturns() {
    Simulation model =
        Puppet.starting(
            1,
            lp -> {
              while (lp.id() == 0) {
                Loops.check();
              }
            });
    model.timeLimit(Duration.ofMillis(10)).patience(Duration.ofMillis(10)).onWarning(unheard -> {});

    assertThat(Engine.SEQUENTIAL.failure(model))
        .hasMessageContainingAll("LP 0", "had not returned");
  }

  @OnEveryEngine
  void aFailureNamesItsMessageAndItsSender(Engine engine) {
    Simulation model =
        Puppet.once(
            7,
            lp -> {
              throw new IllegalStateException("a bug");
            });

    assertThat(engine.failure(model))
        .hasMessageEndingWith("The message was Note[number=0], from LP 0.");
  }
}
