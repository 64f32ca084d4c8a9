package io.gtw.internal.base;

/**
 * The space of ids. From 0 come the LPs that a run starts with, and from 2^30 those created in it.
 * Below 0 are the kernel's own: the registrars, which number created LPs, and then the groups.
 */
public final class Ids {
  public static final int FIRST_CREATED = 1 << 30;
  public static final int REGISTRARS = 256;
  public static final int MAX_GROUP = 1_000_000_000;

  /** No LP's id. */
  public static final int NOBODY = Integer.MIN_VALUE;

  /** The sender of injected events. */
  public static final int OUTSIDE = NOBODY + 1;

  private Ids() {}

  public static int ofRegistrar(int registrar) {
    return -1 - registrar;
  }

  public static int ofGroup(int group) {
    return -1 - REGISTRARS - group;
  }

  public static int groupOf(int id) {
    return -1 - REGISTRARS - id;
  }

  public static boolean isGroup(int id) {
    return id < -REGISTRARS;
  }

  /** The registrar that an id names, or that gave it out. */
  public static int registrarOf(int id) {
    return (id < 0 ? -1 - id : id) % REGISTRARS;
  }

  /** The worker of any LP that the run did not start with. A registrar's LPs live beside it. */
  static int ownerOf(int id, int workers) {
    return (isGroup(id) ? -id : registrarOf(id)) % workers;
  }

  public static String describe(int id) {
    if (id >= 0) {
      return "LP " + id;
    }
    if (id == OUTSIDE) {
      return "an injection";
    }
    return isGroup(id) ? "group " + groupOf(id) : "the creation of an LP";
  }

  /** A message's text, cut to fit a line. */
  public static String shortened(Object message) {
    String text = String.valueOf(message.toString());
    return text.length() > 120 ? text.substring(0, 117) + "..." : text;
  }

  public static String describe(int id, Class<?> type) {
    String name = type.getSimpleName();
    return id < 0 || name.isEmpty() ? describe(id) : describe(id) + " (" + name + ")";
  }
}
