package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AssertsTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void checkNamesTheClassWhoseAssertsAreOff() {
    getClass().getClassLoader().setClassAssertionStatus("io.gtw.UnguardedTank", false);
    Supplier<UnguardedTank> tanks = UnguardedTank::new;

    Simulation.of(1, id -> tanks.get()).onWarning(warnings::add).check();

    assertThatOnly(warnings).contains("UnguardedTank", "-ea");
  }

  @Test
  void assertsThatAreOnNeedNoWarning() {
    Simulation simulation = Simulation.of(1, id -> new GuardedTank()).onWarning(warnings::add);

    assertThatThrownBy(simulation::check).hasMessageContaining("too early");
    assertThat(warnings).isEmpty();
  }
}

/** Assertions are switched for a top-level class as a whole. */
final class UnguardedTank extends Probe {

  @Override
  void act() {
    assert now() > 1 : "too early";
  }
}

final class GuardedTank extends Probe {

  @Override
  void act() {
    assert now() > 1 : "too early";
  }
}
