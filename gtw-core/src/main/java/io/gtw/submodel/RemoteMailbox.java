package io.gtw.submodel;

import io.gtw.Prioritised;

/**
 * The address of a station: a numbered entrance of an LP. Station 0 gets its messages bare, so any
 * LP has that one; only a {@link Depot} has others.
 */
public record RemoteMailbox(int lp, int station) {
  /** A message for a station other than 0. */
  record Parcel(int station, Object contents) implements Prioritised {
    @Override
    public int priority() {
      return Prioritised.priorityOf(contents);
    }
  }

  /** The address of an LP's station 0. */
  public static RemoteMailbox of(int lp) {
    return new RemoteMailbox(lp, 0);
  }

  /** What to send to {@link #lp} so that the contents arrive here, with their own priority. */
  public Object wrap(Object contents) {
    return station == 0 ? contents : new Parcel(station, contents);
  }
}
