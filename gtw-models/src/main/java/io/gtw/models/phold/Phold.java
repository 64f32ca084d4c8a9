package io.gtw.models.phold;

import io.gtw.Model;
import io.gtw.Parameter;
import io.gtw.Policy;
import io.gtw.Simulation;
import java.util.List;

/** A fixed number of tokens hop among LPs at random. */
public final class Phold implements Model {
  private static final List<Policy> POLICIES =
      List.of(Policy.optimistic(), Policy.conservative(), Policy.lazy(), Policy.riskFree());

  @Parameter(value = "Number of LPs", min = 1, max = 100_000_000)
  int lps = 256;

  @Parameter(value = "Events that each LP starts with", min = 1, max = 100_000_000)
  int eventsPerLp = 4;

  @Parameter(value = "Probability of a send to a uniformly drawn LP, not to self", min = 0, max = 1)
  double remote = 1;

  @Parameter(value = "Least delay of a send; the mean delay is 1", min = 0, max = 1)
  double lookahead = 0;

  @Parameter(value = "Bytes of data that each message carries", min = 0, max = 1_000_000)
  int payload = 0;

  @Parameter(value = "Computation added to each event, in nanoseconds", min = 0, max = 1e9)
  int work = 0;

  @Override
  public String description() {
    return "The PHOLD benchmark: each event sends one event, to a random LP after a random delay.";
  }

  @Override
  public Simulation build() {
    var rules = new Holder.Rules(eventsPerLp, remote, lookahead, payload, work);
    double eventsPerTimeUnit = (double) lps * eventsPerLp;
    return Simulation.of(lps, id -> new Holder(rules))
        .lookahead(lookahead)
        .mix(id -> POLICIES.get(id % POLICIES.size()))
        .endTime(Math.max(5, Math.ceil(5e6 / eventsPerTimeUnit)))
        .conclude(results -> results.describe("checksum", "of every event, in each LP's order"));
  }
}
