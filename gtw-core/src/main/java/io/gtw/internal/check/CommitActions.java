package io.gtw.internal.check;

import io.gtw.internal.state.Mutability;
import io.gtw.internal.state.StateRoot;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds commit actions that touch their LP, which has moved on by the time that they run. */
final class CommitActions {
  final List<String> warnings = new ArrayList<>();
  private final Accesses actions;
  private final Accesses events;

  CommitActions(CallGraph graph) {
    actions = new Accesses(graph, Phase.COMMIT);
    events = new Accesses(graph, Phase.HANDLER, Phase.UNSAVED);
    findFields(new EscapeAnalysis(graph).lenders());
    for (Routine routine : graph.in(Phase.COMMIT)) {
      if (routine.calls().stream()
          .anyMatch(call -> call.name().equals("now") && call.isOn(StateRoot.class))) {
        note(routine, "calls now()");
      }
    }
  }

  private void findFields(Map<Field, Routine> loans) {
    for (Map.Entry<Field, Routine> use : actions.users.entrySet()) {
      if (isState(use.getKey()) && changes(use.getKey())) {
        loans.remove(use.getKey());
        note(use.getValue(), "uses " + ParsedClass.nameOf(use.getKey()));
      }
    }
    for (Map.Entry<Field, Routine> gift : events.handedOver.entrySet()) {
      Field field = gift.getKey();
      List<Accesses.Write> writes = events.writes.getOrDefault(field, List.of());
      // A handler that assigns the field may have parted with the object.
      if (isState(field)
          && !writes.isEmpty()
          && writes.stream().noneMatch(write -> write.way() == Accesses.Way.ASSIGNED)) {
        loans.remove(field);
        note(gift.getValue(), "is given " + ParsedClass.nameOf(field) + " itself");
      }
    }
    loans.forEach(
        (field, lender) ->
            note(lender, "reads an object that goes on changing in " + ParsedClass.nameOf(field)));
  }

  static boolean isState(Field field) {
    return StateRoot.class.isAssignableFrom(field.getDeclaringClass())
        && !Modifier.isStatic(field.getModifiers())
        && !Mutability.isShared(field)
        && !Mutability.isShared(field.getType());
  }

  /** Whether the field changes, or a field of its object that an action uses. */
  private boolean changes(Field field) {
    boolean any = isWritten(field);
    for (Field part : actions.users.keySet()) {
      any |= part.getDeclaringClass().isAssignableFrom(field.getType()) && isWritten(part);
    }
    return any;
  }

  private boolean isWritten(Field field) {
    return events.writes.containsKey(field) || actions.writes.containsKey(field);
  }

  private void note(Routine routine, String deed) {
    warnings.add(
        "a commit action in %s %s, but the LP has moved on by the time that the action runs. Give the action copies in local variables, and let it change nothing in the LP."
            .formatted(routine.name(), deed));
  }
}
