package io.gtw.internal.base;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The least delays that a model has declared for sends between different LPs: a pair's if it has
 * one, else the sender's, else the model's. Immutable, and shared by the workers.
 */
public final class Lookahead {
  public static final int NO_LINK = -1;

  /** A pair of LPs with a lookahead of its own. */
  public record Link(int from, int to, double amount) {}

  public final List<Link> links;

  /** The least lookahead of any LP, links aside. */
  public final double least;

  /** A delay of this much breaks no lookahead and no promise. */
  public final double ample;

  private final double ofModel;
  private final double[] ofLps;
  private final Long2LongHashMap linkNumbers = new Long2LongHashMap(NO_LINK);

  /** Each pair may come only once among the links. */
  public Lookahead(int lps, double ofModel, @Nullable IntToDoubleFunction ofLp, List<Link> links) {
    this.ofModel = ofModel;
    this.links = List.copyOf(links);
    ofLps = ofLp == null ? new double[0] : IntStream.range(0, lps).mapToDouble(ofLp).toArray();
    double low = ofModel;
    double high = ofModel;
    for (int lp = 0; lp < ofLps.length; lp++) {
      if (!(ofLps[lp] >= 0)) {
        throw new Failure("LP %s has the lookahead %s, not 0 or more".formatted(lp, ofLps[lp]));
      }
      low = Math.min(low, ofLps[lp]);
      high = Math.max(high, ofLps[lp]);
    }
    least = low;
    ample = links.isEmpty() ? high : Double.POSITIVE_INFINITY;
    for (int i = 0; i < links.size(); i++) {
      linkNumbers.put(pair(links.get(i).from(), links.get(i).to()), i);
    }
  }

  /** About how wide a window will be. Few links join two workers, and seldom the shortest. */
  public double typical() {
    double[] amounts = links.stream().mapToDouble(Link::amount).sorted().toArray();
    return amounts.length == 0 ? least : Math.min(least, amounts[amounts.length / 2]);
  }

  public double of(int lp) {
    return lp >= 0 && lp < ofLps.length ? ofLps[lp] : ofModel;
  }

  /** The index among {@link #links}, or {@link #NO_LINK}. */
  public int linkOf(int from, int to) {
    return links.isEmpty() ? NO_LINK : (int) linkNumbers.get(pair(from, to));
  }

  private static long pair(int from, int to) {
    return (long) from << 32 | Integer.toUnsignedLong(to);
  }
}
