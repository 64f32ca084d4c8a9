package io.gtw.submodel;

/**
 * The address of a station: a numbered entrance of an LP. Station 0 gets its messages bare, so any
 * LP has that one; only a {@link Depot} has others.
 */
public record RemoteMailbox(int lp, int station) {
  /** A message for a station other than 0. */
  record Parcel(int station, Object contents) {}

  /** The address of an LP's station 0. */
  public static RemoteMailbox of(int lp) {
    return new RemoteMailbox(lp, 0);
  }

  /** The message to send to {@link #lp} so that the contents arrive at this station. */
  public Object wrap(Object contents) {
    return station == 0 ? contents : new Parcel(station, contents);
  }
}
