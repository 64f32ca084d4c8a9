package io.gtw.models.epidemic;

import static io.gtw.models.Runs.outputOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gtw.Results;
import io.gtw.Run;
import io.gtw.Simulation;
import io.gtw.models.EveryMode;
import io.gtw.models.Replications;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EpidemicTest {
  private record Infection(double day, int place, int person) {}

  private final Epidemic model = new Epidemic();

  @ParameterizedTest
  @CsvSource({"2, 0", "1.5, 3"})
  void oneWellMixedPlaceMatchesTheFinalSizeEquation(double r0, double latentDays) {
    model.places = 1;
    model.people = 20_000;
    model.firstCases = 100;
    model.travel = 0;
    model.r0 = r0;
    model.latentDays = latentDays;
    double size = 1;
    for (int i = 0; i < 1000; i++) {
      size = 1 - (1 - 100 / 20_000.0) * Math.exp(-r0 * size);
    }

    new Replications(model.build()).assertCovers("attackRate", size);
  }

  @Test
  void withoutContactsPrevalenceDecaysExponentiallyWhereverPeopleGo() {
    model.places = 5;
    model.people = 5000;
    model.firstCases = 5000;
    model.r0 = 0;
    model.tripDays = 0;

    new Replications(model.build().endTime(6))
        .assertCovers("day 5", each -> each.series("prevalence").values().get(5), 5000 / Math.E);
  }

  @Test
  void theHealthyTravelAtTheirOwnRateEvenWhereTheyCrowd() {
    model.graph = Roads.Kind.BARABASI_ALBERT;
    model.places = 100;
    model.neighbours = 2;
    model.people = 10;
    model.firstCases = 0;
    model.healthyTravel = 0.5;
    model.tripDays = 0;

    new Replications(model.build().endTime(20)).assertCovers("trips", 100 * 10 * 0.5 * 20);
  }

  @ParameterizedTest
  @EnumSource
  void peopleAreConservedAndAllWorkersAgree(Roads.Kind kind) {
    model.graph = kind;
    model.places = 40;
    model.people = 20;
    model.neighbours = 4;
    model.rewiring = 0.1;
    model.healthyTravel = 0.05;
    Simulation simulation = model.build().endTime(45).workers(1);

    Run one = simulation.run();

    Results results = one.results();
    long ill = Stream.of("exposed", "infectious", "recovered").mapToLong(results::count).sum();
    long travelling = results.count("travelling");
    assertThat(travelling).isPositive();
    assertThat(results.count("susceptible") + ill + travelling).isEqualTo(40 * 20);
    assertThat(10 + results.count("infections")).isBetween(ill, ill + travelling);
    assertThat(simulation.workers(3).run().digest()).isEqualTo(one.digest());
    EveryMode.assertAgreesAndPassesTheCheck(simulation);
  }

  @Test
  void withDriftOneCompactWaveGoesRoundTheRingAndInfectsNobodyTwice() {
    model.places = 2000;
    model.people = 20;
    model.neighbours = 8;
    model.origin = "0";
    model.drift = 1;

    List<Infection> infections = trace();

    assertThat(infections.stream().map(Infection::person).distinct()).hasSameSizeAs(infections);
    int before = 0;
    for (int day = 100; day <= 700; day += 200) {
      int from = day;
      int[] places =
          infections.stream()
              .filter(each -> each.day() >= from && each.day() < from + 10)
              .mapToInt(Infection::place)
              .sorted()
              .toArray();
      int rear = places[places.length / 20];
      int front = places[places.length - 1];
      assertThat(rear).as("day %s", day).isGreaterThan(before);
      assertThat(front - rear).as("day %s", day).isLessThan(2000 / 10);
      before = front;
    }
  }

  @Test
  void bothGraphsHaveTheMeanDegreeAskedForAndOnlyOneHasHubs() {
    int[] ring = degrees(Roads.Kind.WATTS_STROGATZ);
    int[] hubs = degrees(Roads.Kind.BARABASI_ALBERT);

    assertThat(Arrays.stream(ring).sum()).isEqualTo(6 * 2000);
    assertThat(Arrays.stream(hubs).sum()).isCloseTo(6 * 2000, withinPercentage(1));
    assertThat(Arrays.stream(ring).max().orElseThrow()).isLessThan(15);
    assertThat(Arrays.stream(hubs).max().orElseThrow()).isGreaterThan(60);
  }

  @Test
  void onAGraphFromAFileTheDiseaseStaysInItsComponent(@TempDir Path folder) throws IOException {
    String gml =
        "graph [ node [ id 1 ] node [ id 2 label \"Åbo\" ] node [ id 3 ] edge [ source 2 target 3 ] ]";
    model.graphFile = Files.writeString(folder.resolve("towns.gml"), gml);
    model.origin = "åbo";

    assertThat(trace().stream().map(Infection::place).distinct()).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void optionsThatContradictEachOtherAreNamed() {
    model.places = 10;
    model.firstCases = 51;
    assertThatThrownBy(model::build).hasMessageContaining("--first-cases is at most --people");
    model.firstCases = 50;
    model.neighbours = 3;
    assertThatThrownBy(model::build).hasMessageContaining("--neighbours must be even");
    model.origin = "10";
    assertThatThrownBy(model::build).hasMessageContaining("--origin is a place from 0 to 9");
  }

  private static int[] degrees(Roads.Kind kind) {
    return Arrays.stream(Roads.generate(kind, 2000, 6, 0.1, 1)).mapToInt(to -> to.length).toArray();
  }

  private List<Infection> trace() {
    model.trace = true;
    return outputOf(model.build().workers(1)).stream()
        .map(line -> line.split(","))
        .map(
            at ->
                new Infection(
                    Double.parseDouble(at[0]), Integer.parseInt(at[1]), Integer.parseInt(at[2])))
        .toList();
  }
}
