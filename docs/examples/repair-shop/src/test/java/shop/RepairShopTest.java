package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gtw.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RepairShopTest {
  private final RepairShop shop = new RepairShop();

  @Test
  void downtimeIsThatOfTheFiniteSourceQueue() {
    // The chance that k machines are down is in proportion to n! / (n - k)! (repair / uptime)^k.
    double weight = 1;
    double total = 1;
    for (int running = shop.machines; running > 0; running--) {
      weight *= running * shop.repair / shop.uptime;
      total += weight;
    }
    double repairsAnHour = (1 - 1 / total) / shop.repair;
    double expected = shop.machines / repairsAnHour - shop.uptime;

    double downtime = shop.build().workers(1).run().results().number("downtime.mean");

    assertEquals(expected, downtime, 0.03 * expected);
  }

  @Test
  void twoWorkersReachTheSequentialState() {
    String sequential = shop.build().endTime(2000).mode(Mode.SEQUENTIAL).run().digest();
    String parallel = shop.build().endTime(2000).mode(Mode.OPTIMISTIC).workers(2).run().digest();

    assertEquals(sequential, parallel);
  }

  /** {@code check} throws, and names the field, if some state would not roll back. */
  @Test
  void everyEventRollsBack() {
    shop.build().endTime(500).check();
  }
}
