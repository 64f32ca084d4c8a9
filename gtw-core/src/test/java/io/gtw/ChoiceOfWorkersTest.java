package io.gtw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs of one event an LP, which end on the workers that they began with. */
@Timeout(60)
class ChoiceOfWorkersTest {
  private static final int CPUS = Runtime.getRuntime().availableProcessors();

  private static Simulation ring(int lps) {
    return Puppet.starting(lps, lp -> lp.send(lp.next(), 1, Puppet.NOTE))
        .lookahead(1)
        .endTime(1000);
  }

  private static Simulation linkedRing(int lps) {
    return ring(lps).links(links -> links.add(0, 1, 1));
  }

  @Test
  void aModelWithLinksAndLookaheadStartsOnEveryCpu() {
    assertThat(linkedRing(64 * CPUS).run().workers()).isEqualTo(CPUS);
  }

  @Test
  void soDoesAnyModelOfManyLps() {
    assertThat(ring(1 << 15).lookahead(0).run().workers()).isEqualTo(CPUS);
  }

  @Test
  void withoutLinksOrLookaheadOrEnoughLpsItStartsOnOne() {
    assertThat(ring(64 * CPUS).run().workers()).isOne();
    assertThat(linkedRing(64 * CPUS).lookahead(0.001).run().workers()).isOne();
    assertThat(linkedRing(64 * CPUS - 1).run().workers()).isOne();
  }
}
