package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds objects that escape to a commit action while their LP goes on changing them. */
final class EscapeAnalysis {
  /** An instruction of a handler that writes to a place in the state. */
  private record Change(Routine routine, AbstractInsnNode at, List<Object> place) {
    Set<AbstractInsnNode> stored() {
      return routine.operandOf(at, Math.max(1, routine.operandsOf(at).size() - 1));
    }
  }

  private final CallGraph graph;
  private final Map<Routine, List<Call>> callers = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();

  EscapeAnalysis(CallGraph graph) {
    this.graph = graph;
    for (Call call : Routine.callsIn(graph.in(Phase.HANDLER, Phase.UNSAVED, Phase.START))) {
      for (Routine target : graph.targetsOf(call)) {
        callers.computeIfAbsent(target, first -> new ArrayList<>()).add(call);
      }
    }
    for (Routine routine : graph.in(Phase.HANDLER, Phase.UNSAVED)) {
      for (AbstractInsnNode at : routine.code) {
        for (List<Object> place : writtenBy(routine, at)) {
          changes.add(new Change(routine, at, place));
        }
      }
    }
  }

  /** Each field of an LP from which an object is lent, with a method that lends it. */
  Map<Field, Routine> lenders() {
    Map<Field, Routine> lenders = new LinkedHashMap<>();
    for (Call action : graph.lambdasIn(Phase.COMMIT).values()) {
      for (int i = 0; i < action.from().operandsOf(action.at()).size(); i++) {
        AccessPaths search = new AccessPaths(graph, callers);
        Set<List<Object>> homes = search.of(action.from(), action.at(), i);
        homes.addAll(storesOf(action.operand(i)));
        for (List<Object> place : homes) {
          if (changesUnder(action, place) && !isGivenAway(place, search, action)) {
            lenders.putIfAbsent((Field) place.get(0), action.from());
          }
        }
      }
    }
    return lenders;
  }

  private Set<List<Object>> writtenBy(Routine routine, AbstractInsnNode at) {
    if (at.getOpcode() == Opcodes.PUTFIELD && !routine.isConstructor()) {
      return new AccessPaths(graph, callers).ofField(routine, (FieldInsnNode) at);
    }
    boolean fills =
        Routine.storesElement(at)
            || (at instanceof MethodInsnNode call && Accesses.changesReceiver(routine, call));
    return fills ? new AccessPaths(graph, callers).elementsOf(routine, at) : Set.of();
  }

  /** The places into which a handler puts an object that it has just made. */
  private Set<List<Object>> storesOf(Set<AbstractInsnNode> makers) {
    Set<List<Object>> homes = new LinkedHashSet<>();
    for (Change change : changes) {
      for (AbstractInsnNode stored : change.stored()) {
        if (stored.getOpcode() == Opcodes.NEW && makers.contains(stored)) {
          homes.add(change.place());
        }
      }
    }
    return homes;
  }

  /** Whether a handler changes a part of the object that the action can get at. */
  private boolean changesUnder(Call action, List<Object> place) {
    Set<Object> steps = stepsOf(action);
    for (Change change : changes) {
      List<Object> changed = change.place();
      if (changed.size() > place.size()
          && startsWith(changed, place)
          && steps.containsAll(changed.subList(place.size(), changed.size()))) {
        return true;
      }
    }
    return false;
  }

  private Set<Object> stepsOf(Call action) {
    Set<Object> steps = new HashSet<>(Set.of(AccessPaths.ELEMENT));
    Set<Routine> seen = new HashSet<>();
    Deque<Routine> work = new ArrayDeque<>(graph.targetsOf(action));
    for (Routine routine; (routine = work.poll()) != null; ) {
      if (seen.add(routine)) {
        steps.addAll(routine.fields());
        for (AbstractInsnNode at : routine.code) {
          work.addAll(calleesOf(routine, at));
        }
      }
    }
    return steps;
  }

  /** Includes the {@code toString} of each object that is made into text. */
  private Set<Routine> calleesOf(Routine routine, AbstractInsnNode at) {
    Call call = Call.of(routine, at);
    Set<Routine> callees = new LinkedHashSet<>(call == null ? Set.of() : graph.targetsOf(call));
    if (call == null
        ? at instanceof InvokeDynamicInsnNode
        : call.isNamed("print\\w*|append|valueOf")) {
      for (Set<AbstractInsnNode> operand : routine.operandsOf(at)) {
        for (AbstractInsnNode maker : operand) {
          Routine text =
              graph.own.resolve(routine.classMadeBy(maker), "toString", "()Ljava/lang/String;");
          if (text != null) {
            callees.add(text);
          }
        }
      }
    }
    return callees;
  }

  /** Whether any handler assigns a field on the way, or code near the action empties the slot. */
  private boolean isGivenAway(List<Object> place, AccessPaths search, Call action) {
    Set<Routine> near = new HashSet<>(search.routines);
    Routine.callsIn(search.routines).forEach(call -> near.addAll(graph.targetsOf(call)));
    callers.getOrDefault(action.from(), List.of()).forEach(call -> near.add(call.from()));
    for (Change change : changes) {
      if (startsWith(place, change.place())
          && (change.at() instanceof FieldInsnNode || near.contains(change.routine()))
          && displaces(change, search)) {
        return true;
      }
    }
    return false;
  }

  /** To store the lent object itself displaces nothing. */
  private static boolean displaces(Change change, AccessPaths search) {
    Call call = Call.of(change.routine(), change.at());
    if (call != null && !call.isNamed("put|set|replace")) {
      return call.isNamed("(remove|poll)\\w*|pop|clear|retainAll");
    }
    return Collections.disjoint(change.stored(), search.makers);
  }

  private static boolean startsWith(List<Object> place, List<Object> start) {
    return place.size() >= start.size() && place.subList(0, start.size()).equals(start);
  }
}
