package io.gtw.internal.gvt;

import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.internal.base.Counts;
import io.gtw.internal.jdk.RawMemory;
import io.gtw.internal.memory.Event;
import io.gtw.internal.queue.EventQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeferredEventsTest {
  private static final int EVENTS = 1000;
  private static final long BYTES = (long) EVENTS * Event.HEADER_BYTES;

  private final long memory = RawMemory.allocate(BYTES);
  private final EventQueue pending = new EventQueue(event -> 0);
  private final Counts counts = new Counts();
  private final DeferredEvents deferred = new DeferredEvents(pending, counts);

  @BeforeEach
  void fill() {
    for (int i = 0; i < EVENTS; i++) {
      long event = memory + (long) i * Event.HEADER_BYTES;
      Event.write(event, 1 + i, 0, i, 0, 0);
      pending.add(1 + i, event);
    }
  }

  @AfterEach
  void free() {
    pending.close();
    RawMemory.free(memory, BYTES);
  }

  @Test
  void roomFollowsTheEventsThatWentAheadInTheRoundBefore() {
    assertThat(round(0)).isEqualTo(256);
    assertThat(round(10)).isEqualTo(2);
    assertThat(round(5000)).isEqualTo(12);
    assertThat(round(0)).isEqualTo(256);
    assertThat(pending.firstTime()).isEqualTo(1);
  }

  @Test
  void eventsThatRanWithNoneSetAsideEarnNoRoom() {
    round(0);
    counts.processed += 100;
    deferred.putBack();

    assertThat(round(0)).isEqualTo(2);
    assertThat(round(0)).isEqualTo(2);
  }

  /** Sets aside as many as fit, lets others go ahead, and says how many fitted. */
  private int round(int ahead) {
    int taken = 0;
    while (deferred.takeFirst(pending.firstTime(), pending.first())) {
      taken++;
    }
    counts.processed += ahead;
    deferred.putBack();
    return taken;
  }
}
