package io.gtw.internal.state;

/** State that cannot roll back. The message gives the path of the field and the remedy. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }

  public static Refusal ofSubclass(Object lp, ObjectPath place) {
    Class<?> type = place.object().getClass();
    String path = ObjectPath.nameOf(lp.getClass()) + place.path();
    return new Refusal(
        ("%s is a %s, which can change, in a field that is declared to hold a value that cannot."
                + " Declare the field as a %s.")
            .formatted(path, type.getTypeName(), ObjectPath.nameOf(type)));
  }

  static Refusal of(String who, ObjectPath place) {
    Class<?> type = place.object().getClass();
    String what =
        place.object() instanceof StateRoot
            ? "is another LP. Keep that LP's id, and send it a message"
            : "is a %s, which cannot be rolled back. Keep it out of the LP and use output() or"
                    .formatted(type.getTypeName())
                + " onCommit(), or mark the field @Shared if only commit actions touch it";
    return new Refusal("%s cannot run: %s %s.".formatted(who, place.path(), what));
  }
}
