package io.gtw.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.memory.Slabs;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checked mode's record of buffers. PlantedFaultTest shows it at work in whole runs. */
class CheckedStrategyTest {
  @AutoClose private final Workers workers = Workers.checked(1 << 20);

  private final CheckedStrategy checked = (CheckedStrategy) workers.strategy;
  private final long event = workers.send(0, 1);

  private void free() {
    workers.free(1, List.of(event));
  }

  private static void assertCaught(String fault, Runnable action) {
    assertThatThrownBy(action::run)
        .isInstanceOf(CheckedStrategy.Breach.class)
        .hasMessageContaining(fault);
  }

  @Test
  void aBufferIsLiveFromEachTakeToItsFree() {
    assertThat(checked.liveBuffers()).isOne();
    free();
    assertThat(checked.liveBuffers()).isZero();

    assertThat(workers.send(1, 0)).isEqualTo(event);
    checked.requireLive(event, "a reply");
    assertThat(checked.liveBuffers()).isOne();
  }

  @Test
  void aFreedBufferIsPoisoned() {
    RawMemory.putDouble(Event.body(event), 42);
    free();

    assertThat(Event.time(event)).isGreaterThan(1e299);
    assertThat(RawMemory.getDouble(Event.body(event))).isGreaterThan(1e299);
  }

  @Test
  void aUseAfterFreeIsCaught() {
    free();

    assertCaught("use after free: a test", () -> checked.requireLive(event, "a test"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 15, 24, 28, 32, 63})
  void aWriteToAnyByteOfAFreeBufferIsCaughtAtItsNextUse(int offset) {
    free();
    RawMemory.putByte(event + offset, (byte) ~RawMemory.getByte(event + offset));

    assertCaught("a free buffer was written", () -> workers.send(1, 0));
  }

  @Test
  void aDoubleFreeIsCaught() {
    free();

    assertCaught("double free", this::free);
  }

  @Test
  void aFreeByAThirdWorkerIsCaught() {
    assertCaught("another pair is in B(2,0)", () -> workers.pools[2].free(event));
  }

  @Test
  void aSpareGivenToAThirdWorkerIsCaught() {
    free();

    assertCaught("another pair is in B(2,1)", () -> workers.pools[2].adopt(1, 0, event));
  }

  @Test
  void aLiveBufferHandedOutAgainIsCaught() {
    workers.pools[0].adopt(1, 0, event);

    assertCaught("handed out again", () -> workers.send(0, 1));
  }

  @Test
  void theReleaseOfASlabWithALiveEventIsCaught() {
    assertCaught("a slab with a live event", () -> workers.slabs.release(Slabs.slabOf(event, 0)));
  }
}
