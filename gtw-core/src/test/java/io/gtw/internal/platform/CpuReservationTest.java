package io.gtw.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CpuReservationTest {
  private final BitSet taken = new BitSet();
  private final BitSet allowed = new BitSet();
  private FakeSystem system;

  @BeforeEach
  void makeSystem(@TempDir Path root) {
    system = new FakeSystem(root);
  }

  @Test
  void wholeCoresComeBeforeSiblingsThatAreNumberedSideBySide() {
    system.adjacentSiblings(8);
    allowed.set(0, 8);

    assertThat(choice(0, 4)).containsExactly(0, 2, 4, 6);
    assertThat(choice(3, 4)).containsExactly(3, 4, 6, 0);
    assertThat(choice(0, 6)).containsExactly(0, 2, 4, 6, 1, 3);
  }

  @Test
  void wholeCoresComeBeforeSiblingsThatAreNumberedApart() {
    system.splitSiblings(8);
    allowed.set(0, 8);
    allowed.clear(1, 3);

    assertThat(choice(0, 4)).containsExactly(0, 3, 5, 6);
  }

  @Test
  void runThatFitsOneNodeStaysOnTheNodeWhereItIs() {
    system.splitSiblings(16).nodes("0-3,8-11", "4-7,12-15");
    allowed.set(0, 16);

    assertThat(choice(6, 4)).containsExactly(6, 7, 12, 13);
  }

  @Test
  void wholeCoresOfAnotherNodeComeBeforeSiblingsAtHome() {
    system.splitSiblings(16).nodes("0-3,8-11", "4-7,12-15");
    allowed.set(0, 16);

    assertThat(choice(0, 6)).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void neighboursShareANodeWhereTheCpusAlternateBetweenNodes() {
    system.splitSiblings(8).nodes("0,2,4,6", "1,3,5,7");
    allowed.set(0, 8);

    assertThat(choice(0, 8)).containsExactly(0, 2, 4, 6, 1, 3, 5, 7);
    assertThat(choice(0, 5)).containsExactly(0, 2, 4, 1, 3);
  }

  @Test
  void secondOfFourNodesIsTheNearest() {
    system.nodes("0-1", "2-3", "4-5", "6-7").write("node/node1/distance", "12 10 32 32");
    allowed.set(0, 8);

    assertThat(choice(2, 4)).containsExactly(2, 3, 0, 1);
  }

  @Test
  void runLeavesANodeOfWhichTheMaskAllowsTooLittle() {
    system.nodes("0-3", "4-7", "8-11", "12-15");
    allowed.set(3, 6);
    allowed.set(12, 15);

    assertThat(choice(3, 3)).containsExactly(12, 13, 14);
    assertThat(choice(3, 5)).containsExactly(12, 13, 14, 4, 5);
  }

  @Test
  void machineOfMoreThan64CpusIsFilledNodeByNode() {
    system.splitSiblings(192).nodes("0-47,96-143", "48-95,144-191");
    allowed.set(0, 192);

    assertThat(choice(144, 48)).isEqualTo(IntStream.range(144, 192).boxed().toList());
    List<Integer> all = choice(0, 192);
    assertThat(all).doesNotHaveDuplicates();
    assertThat(all.subList(0, 96)).allMatch(cpu -> cpu % 96 < 48);
    assertThat(all.subList(96, 192)).allMatch(cpu -> cpu % 96 >= 48);
  }

  @Test
  void offlineCpusAndNodesWithOnlyMemoryAreLeftOut() {
    system.siblings(0, "0").siblings(4, "4-5").siblings(5, "4-5").siblings(6, "6");
    system.nodes("0", "", "absent", "4-6").write("node/online", "0-1,3");
    allowed.set(0);
    allowed.set(4, 7);

    assertThat(choice(0, 2)).containsExactly(4, 6);
    assertThat(choice(0, 4)).containsExactly(4, 6, 5, 0);
  }

  @Test
  void withNoFilesTheCpusAreTakenInTurnFromWhereWeAre() {
    allowed.set(0, 4);

    assertThat(choice(2, 3)).containsExactly(2, 3, 0);
    assertThat(choice(9, 4)).containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "none", "3-1", "-1", "0-", "0,,1", "0-2147483647", "99999999999", "7"})
  void oddFilesCountAsAbsent(String text) {
    system.cores(4, cpu -> text).nodes(text, text);
    allowed.set(0, 4);

    assertThat(choice(2, 3)).containsExactly(2, 3, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "far far far", ""})
  void oddDistancesCountAsEqual(String text) {
    system.nodes("0", "1", "2").write("node/node1/distance", text);
    allowed.set(0, 3);

    assertThat(choice(1, 2)).containsExactly(1, 2);
  }

  @Test
  void secondRunAvoidsTheCoresOfTheFirstAndThenItsCpus() {
    system.adjacentSiblings(8);
    allowed.set(0, 8);

    assertThat(cpus(reserve(0, 2), 2)).containsExactly(0, 2);
    assertThat(cpus(reserve(0, 3), 3)).containsExactly(4, 6, 1);
    assertThat(cpus(reserve(0, 4), 4)).containsExactly(3, 5, 7, CpuReservation.NONE);
  }

  @Test
  void workerKeepsTheCpuThatItIsOnOnlyIfThatIsAsGood() {
    system.adjacentSiblings(24).nodes("0-15", "16-23");
    allowed.set(0, 24);
    reserve(14, 1);
    CpuReservation run = reserve(0, 5);

    assertThat(run.seat(0, 4)).as("reserved for another, who has not come").isEqualTo(4);
    assertThat(run.seat(1, 11)).as("on a free core").isEqualTo(11);
    assertThat(run.seat(2, 5)).as("beside another worker").isEqualTo(0);
    assertThat(run.seat(3, 16)).as("on another node").isEqualTo(6);
    assertThat(run.seat(4, 14)).as("another run's").isEqualTo(8);
    assertThat(taken.stream()).containsExactly(0, 4, 6, 8, 11, 14);
  }

  @Test
  void workerThatIsStuckKeepsItsOwnCpuAndNoOther() {
    allowed.set(0, 3);
    CpuReservation run = reserve(0, 3);
    run.seat(0, 0);
    run.seat(1, 1);

    run.leave(0);
    assertThat(taken.stream()).containsExactly(1);
    reserve(0, 2);
    run.leave(1);
    assertThat(taken.stream()).containsExactly(0, 2);
  }

  private List<Integer> choice(int home, int workers) {
    CpuReservation reservation = reserve(home, workers);
    List<Integer> cpus = cpus(reservation, workers);
    reservation.cancel();
    return cpus;
  }

  private CpuReservation reserve(int home, int workers) {
    return new CpuReservation(new Topology(system.root()), allowed, taken, home, workers);
  }

  private static List<Integer> cpus(CpuReservation reservation, int workers) {
    return IntStream.range(0, workers).mapToObj(reservation::cpuOf).toList();
  }
}
