package io.gtw.submodel;

import io.gtw.RandomStream;
import io.gtw.Shared;
import io.gtw.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Where a carrier delivers: a distribution over branches, each a list of mailboxes that all get a
 * copy. A branch with no mailbox leads out of the model. Immutable.
 */
@Shared
public final class Route {
  /** Probabilities that add up to 1 on paper may exceed it by this much. */
  private static final double ROUNDING = 1e-9;

  private final List<List<RemoteMailbox>> branches;
  private final double[] probabilities;
  private final Map<Integer, List<Integer>> branchesByLp = new TreeMap<>();

  private Route(List<List<RemoteMailbox>> branches, double[] probabilities) {
    this.branches = branches;
    this.probabilities = probabilities;
    for (int branch = 0; branch < branches.size(); branch++) {
      for (RemoteMailbox mailbox : branches.get(branch)) {
        branchesByLp.computeIfAbsent(mailbox.lp(), lp -> new ArrayList<>()).add(branch);
      }
    }
  }

  /** A route with one branch, which takes whatever probability later branches leave. */
  public static Route to(RemoteMailbox... mailboxes) {
    return new Route(List.of(List.of(mailboxes)), new double[] {1});
  }

  /** This route with a further branch, whose probability is taken from the first. */
  public Route or(double probability, RemoteMailbox... mailboxes) {
    if (!(probability >= 0 && probability <= probabilities[0] + ROUNDING)) {
      throw new IllegalArgumentException(
          "the probability must be from 0 to the %s that is left, not %s"
              .formatted(probabilities[0], probability));
    }
    List<List<RemoteMailbox>> more = new ArrayList<>(branches);
    more.add(List.of(mailboxes));
    double[] shares = Arrays.copyOf(probabilities, more.size());
    shares[0] = Math.max(0, shares[0] - probability);
    shares[branches.size()] = probability;
    return new Route(more, shares);
  }

  /** Declares the lookahead from an LP to each other LP on this route, as appointments need. */
  public void declare(Simulation simulation, int from, double lookahead) {
    for (int to : lps()) {
      if (to != from) {
        simulation.lookahead(from, to, lookahead);
      }
    }
  }

  int size() {
    return branches.size();
  }

  double probability(int branch) {
    return probabilities[branch];
  }

  List<RemoteMailbox> mailboxes(int branch) {
    return branches.get(branch);
  }

  int draw(RandomStream random) {
    return size() == 1 ? 0 : random.choose(probabilities);
  }

  Set<Integer> lps() {
    return branchesByLp.keySet();
  }

  List<Integer> branchesTo(int lp) {
    return branchesByLp.getOrDefault(lp, List.of());
  }
}
