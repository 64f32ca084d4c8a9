package io.gtw;

import static io.gtw.Warnings.assertThatOnly;
import static io.gtw.Warnings.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.gtw.process.Site;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class OrderFromSetUpTest {
  static final class Given extends Probe {
    @Shared final Set<Integer> peers;

    Given(Set<Integer> peers) {
      this.peers = peers;
    }

    @Override
    void act() {
      peers.forEach(peer -> output("to " + peer));
    }
  }

  @Test
  void aSetThatTheProgramGaveIsJudgedByWhatItIs() {
    Set<Integer> shuffled = Set.of(1, 2, 3);
    Set<Integer> sorted = new TreeSet<>(shuffled);

    assertThatOnly(warningsOf(id -> new Given(shuffled))).contains("Given.peers", "Set.of");
    assertThat(warningsOf(id -> new Given(sorted))).isEmpty();
  }

  static final class Forwards extends Site {
    Forwards() {
      Set<Integer> next = Set.of(0, 1);
      life(Probe.Tick.class).moveTo(job -> next.iterator().next(), job -> 1);
    }
  }

  @Test
  void aSetThatAStepCapturedIsFollowedIntoTheStep() {
    assertThatOnly(warningsOf(id -> new Forwards()))
        .contains("the constructor of Forwards", "Set.of");
  }

  static final class Town extends Probe {
    final String name;

    Town(String name) {
      this.name = name;
    }

    @Override
    void act() {
      output(name);
    }
  }

  static final class Numbering implements Model {
    final Set<String> towns = Set.of("Ayr", "Ely");

    @Override
    public Simulation build() {
      List<String> numbered = List.copyOf(towns);
      return Simulation.of(numbered.size(), id -> new Town(numbered.get(id)));
    }
  }

  @Test
  void anOrderThatBuildReliesOnIsNamed() {
    assertThatOnly(warningsOf(new Numbering().build()))
        .contains("Numbering.build", "Numbering.towns");
  }
}
