package io.gtw.models.telephone;

import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Results;
import io.gtw.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Every two switches are joined by a group of trunks, and each group is an LP. Time is seconds. */
public final class Telephone implements Model {
  @Parameter(value = "Number of switches; two have a single trunk group", min = 2, max = 2000)
  int switches = 32;

  @Parameter(value = "Trunks between each two switches", min = 1)
  int trunks = 100;

  @Parameter(value = "Traffic offered between each two switches, in erlangs", above = 0)
  double load = 90;

  @Parameter(value = "Mean of the exponential holding time of a call, in seconds", above = 0)
  double holding = 180;

  @Parameter(value = "Last free trunks of a group that only direct calls may take", min = 0)
  int reserved = 5;

  @Parameter(value = "Delay of a signal between groups, in seconds; it is the lookahead", min = 0)
  double signalling = 0.05;

  @Override
  public String description() {
    return "Calls seize trunks between switches, try a detour if all are busy, or are lost.";
  }

  @Override
  public Simulation build() {
    record Ends(int high, int low) {}
    List<Ends> groups = new ArrayList<>();
    for (int high = 1; high < switches; high++) {
      for (int low = 0; low < high; low++) {
        groups.add(new Ends(high, low));
      }
    }
    return Simulation.of(
            groups.size(), id -> new TrunkGroup(this, groups.get(id).high(), groups.get(id).low()))
        .lookahead(signalling)
        .endTime(Math.ceil(2.5e6 * holding / (load * groups.size())))
        .conclude(this::summarise);
  }

  /** The id of the group between two switches. */
  static int groupBetween(int one, int other) {
    int high = Math.max(one, other);
    return high * (high - 1) / 2 + Math.min(one, other);
  }

  private void summarise(Results results) {
    results.describe("direct", "calls carried on one trunk");
    results.describe("detoured", "calls carried on two trunks, through a third switch");
    results.describe("lost", "calls that found no route");
    long lost = results.count("lost");
    long calls = results.count("direct") + results.count("detoured") + lost;
    results.put("blockingProbability", (double) lost / calls);
    results.describe("blockingProbability", "share of calls that are lost");
    results.put("utilisation", results.timeAverage("busy").meanOfEach() / trunks);
    results.describe("utilisation", "share of the time that a trunk is busy");
    results.remove("busy");
  }
}
