package io.gtw.internal.kernel;

/**
 * The space of ids. From 0 come the LPs that a run starts with, and from 2^30 those created in it.
 * Below 0 are the kernel's own: the registrars, which number created LPs, and then the groups.
 */
final class Ids {
  static final int FIRST_CREATED = 1 << 30;
  static final int REGISTRARS = 256;
  static final int MAX_GROUP = 1_000_000_000;

  /** No LP's id. */
  static final int NOBODY = Integer.MIN_VALUE;

  /** The sender of injected events. */
  static final int OUTSIDE = NOBODY + 1;

  private Ids() {}

  static int ofRegistrar(int registrar) {
    return -1 - registrar;
  }

  static int ofGroup(int group) {
    return -1 - REGISTRARS - group;
  }

  static int groupOf(int id) {
    return -1 - REGISTRARS - id;
  }

  static boolean isGroup(int id) {
    return id < -REGISTRARS;
  }

  /** The registrar that an id names, or that gave it out. */
  static int registrarOf(int id) {
    return (id < 0 ? -1 - id : id) % REGISTRARS;
  }

  /** The worker of any LP that the run did not start with. A registrar's LPs live beside it. */
  static int ownerOf(int id, int workers) {
    return (isGroup(id) ? -id : registrarOf(id)) % workers;
  }

  static String describe(int id) {
    if (id >= 0) {
      return "LP " + id;
    }
    if (id == OUTSIDE) {
      return "an injection";
    }
    return isGroup(id) ? "group " + groupOf(id) : "the creation of an LP";
  }

  /** A message's text, cut to fit a line. */
  static String shortened(Object message) {
    String text = String.valueOf(message.toString());
    return text.length() > 120 ? text.substring(0, 117) + "..." : text;
  }

  static String describe(Lp<?> lp) {
    String type = lp.getClass().getSimpleName();
    return lp.id < 0 || type.isEmpty() ? describe(lp.id) : describe(lp.id) + " (" + type + ")";
  }
}
