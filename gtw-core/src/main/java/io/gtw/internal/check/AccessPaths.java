package io.gtw.internal.check;

import io.gtw.internal.state.Mutability;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One walk back from an operand, to find where in an LP's state it comes from. Such a place is
 * given by its access path: a field of the LP, and then a series of steps, each of which is a field
 * or {@link #ELEMENT}.
 */
final class AccessPaths {
  static final Object ELEMENT = "element";

  private static final int MOST_STEPS = 200;
  private static final String VIEWS = "values|entrySet|iterator|getValue|subList|requireNonNull";
  private static final String LOOK_UPS =
      "get|getOrDefault|compute\\w*|merge|(get|peek)(First|Last)?|element|next|first|last"
          + "|(first|last|floor|ceiling|higher|lower)Entry";

  /** The methods and the instructions that the walk has passed. */
  final Set<Routine> routines = new LinkedHashSet<>();

  final Set<AbstractInsnNode> makers = new HashSet<>();

  private final CallGraph graph;
  private final Map<Routine, List<Call>> callers;

  AccessPaths(CallGraph graph, Map<Routine, List<Call>> callers) {
    this.graph = graph;
    this.callers = callers;
  }

  Set<List<Object>> of(Routine routine, AbstractInsnNode user, int operand) {
    Set<List<Object>> places = new LinkedHashSet<>();
    routines.add(routine);
    for (AbstractInsnNode maker : routine.operandOf(user, operand)) {
      if (makers.size() < MOST_STEPS && makers.add(maker)) {
        places.addAll(madeBy(routine, maker));
      }
    }
    return places;
  }

  /** The places that a field instruction reads or assigns. */
  Set<List<Object>> ofField(Routine routine, FieldInsnNode access) {
    Field field = routine.file.field(access);
    if (field == null || Mutability.isShared(field)) {
      return Set.of();
    }
    return CommitActions.isState(field)
        ? Set.of(List.of(field))
        : within(of(routine, access, 0), field);
  }

  Set<List<Object>> elementsOf(Routine routine, AbstractInsnNode user) {
    return within(of(routine, user, 0), ELEMENT);
  }

  private Set<List<Object>> madeBy(Routine routine, AbstractInsnNode maker) {
    if (maker instanceof Routine.Parameter parameter) {
      return passedAs(routine, parameter.index);
    }
    Call call = Call.of(routine, maker);
    if (call != null) {
      return call.isLambda() ? Set.of() : returnedBy(call);
    }
    return switch (maker.getOpcode()) {
      case Opcodes.GETFIELD -> ofField(routine, (FieldInsnNode) maker);
      case Opcodes.CHECKCAST -> of(routine, maker, 0);
      case Opcodes.AALOAD -> elementsOf(routine, maker);
      default -> Set.of();
    };
  }

  private Set<List<Object>> passedAs(Routine routine, int index) {
    Set<List<Object>> places = new LinkedHashSet<>();
    for (Call call : callers.getOrDefault(routine, List.of())) {
      if (index < call.from().operandsOf(call.at()).size()) {
        places.addAll(of(call.from(), call.at(), index));
      } else if (call.at().getNext() instanceof MethodInsnNode loop
          && loop.name.equals("forEach")) {
        places.addAll(elementsOf(call.from(), loop));
      }
    }
    return places;
  }

  private Set<List<Object>> returnedBy(Call call) {
    if (call.owner().startsWith("java/util/")) {
      if (call.isNamed(VIEWS)) {
        return of(call.from(), call.at(), 0);
      }
      return call.isNamed(LOOK_UPS) ? elementsOf(call.from(), call.at()) : Set.of();
    }
    Set<List<Object>> places = new LinkedHashSet<>();
    for (Routine target : graph.targetsOf(call)) {
      for (AbstractInsnNode exit : target.code) {
        if (exit.getOpcode() == Opcodes.ARETURN) {
          places.addAll(of(target, exit, 0));
        }
      }
    }
    return places;
  }

  private static Set<List<Object>> within(Set<List<Object>> places, Object step) {
    Set<List<Object>> inner = new LinkedHashSet<>();
    for (List<Object> place : places) {
      List<Object> longer = new ArrayList<>(place);
      longer.add(step);
      inner.add(longer);
    }
    return inner;
  }
}
