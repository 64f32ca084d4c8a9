package io.gtw.internal.kernel;

import java.util.Set;
import java.util.TreeSet;

/** A multicast group, as Perumalla's reflectors are: an LP that passes messages to its members. */
public final class Group extends Lp<Object> {
  /** Sorted, so that the order of its sends is the same after any undo. */
  public final Set<Integer> members = new TreeSet<>();

  /** Whether its directory is to look at it, in case it is empty. */
  boolean watched;

  void join(int member, Context context) {
    if (!members.contains(member)) {
      context.current().onUndo(() -> members.remove(member));
      members.add(member);
    }
  }

  void leave(int member, Context context) {
    if (members.contains(member)) {
      context.current().onUndo(() -> members.add(member));
      members.remove(member);
      if (members.isEmpty()) {
        context.directory().watch(this);
      }
    }
  }

  void cast(double arrival, Object message, Context context) {
    for (int member : members) {
      Services.post(this, context.sender().ownerOf(member), member, arrival, message, 0);
    }
  }

  @Override
  protected void handle(Object message) {
    throw new IllegalStateException("a group gets only the kernel's messages");
  }
}
