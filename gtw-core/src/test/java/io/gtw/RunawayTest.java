package io.gtw;

import static io.gtw.Puppet.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Nothing that only a speculative state makes a handler do can be seen. */
@Timeout(120)
class RunawayTest {
  /** Asks LP 1 for a word before each of its turns, and strays if it runs ahead without one. */
  static final class Hasty extends LogicalProcess<Object> {
    @Shared final Consumer<Hasty> astray;
    boolean told = true;
    long sound;

    Hasty(Consumer<Hasty> astray) {
      this.astray = astray;
    }

    @Override
    protected void start() {
      if (id() == 0) {
        send(0, 1, NOTE);
      }
    }

    @Override
    protected void handle(Object message) {
      if (id() == 1) {
        send(0, 0.25, new Puppet.Note(1));
      } else if (!message.equals(NOTE)) {
        told = true;
      } else {
        if (!told) {
          astray.accept(this);
        }
        told = false;
        sound++;
        send(1, 0.25, message);
        send(0, 1, message);
      }
    }
  }

  private static void isInvisible(Consumer<Hasty> astray) {
    Supplier<Simulation> model = () -> Simulation.of(2, id -> new Hasty(astray)).endTime(50);
    Run parallel = Engine.TWO_THREADS.run(model.get().mode(Mode.OPTIMISTIC));

    assertThat(parallel.digest()).isEqualTo(Engine.SEQUENTIAL.run(model.get()).digest());
    assertThat(parallel.rolledBackEvents()).isPositive();
  }

  @Test
  void aLoopWithACheckEnds() {
    isInvisible(
        lp -> {
          while (!lp.told) {
            Loops.check();
          }
        });
  }

  @Test
  void aLoopThatDrawsNeedsNoCheck() {
    isInvisible(
        lp -> {
          while (lp.random().nextInt(4) < 4) {
            lp.sound++;
          }
        });
  }

  @Test
  void aHandlerThatSwallowsItsEndIsUndoneAllTheSame() {
    isInvisible(
        lp -> {
          try {
            while (!lp.told) {
              Loops.check();
            }
          } catch (Throwable swallowed) {
            lp.sound = -1;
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
        Puppet.of(
            1,
            lp -> {
              while (lp.id() == 0) {
                Loops.check();
              }
            },
            (lp, message) -> {});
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
