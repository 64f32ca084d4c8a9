package io.gtw.internal.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds parallel streams whose effect depends on which thread comes first. */
final class ParallelStreams {
  private static final int LONGEST_PIPELINE = 16;

  private ParallelStreams() {}

  static Set<String> warnings(CallGraph graph, List<Call> calls) {
    Set<String> warnings = new LinkedHashSet<>();
    for (Call call : calls) {
      if (call.owner().startsWith("java/util/stream/")
          && isParallel(call.from(), call.at(), 0)
          && showsRace(graph, call)) {
        warnings.add(
            "%s calls %s on a parallel stream, whose order differs from run to run, so one seed may give several answers. Use %s, or a sequential stream."
                .formatted(
                    call.from().name(),
                    call.name(),
                    call.name().equals("findAny") ? "findFirst" : "forEachOrdered"));
      }
    }
    return warnings;
  }

  private static boolean isParallel(Routine routine, AbstractInsnNode stage, int depth) {
    for (AbstractInsnNode maker : routine.operandOf(stage, 0)) {
      String name = maker instanceof MethodInsnNode call ? call.name : "";
      boolean passesOn =
          maker.getOpcode() == Opcodes.CHECKCAST
              || (maker instanceof MethodInsnNode call
                  && call.owner.endsWith("Stream")
                  && !name.equals("sequential"));
      if (name.equals("parallel")
          || name.equals("parallelStream")
          || (passesOn && depth < LONGEST_PIPELINE && isParallel(routine, maker, depth + 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean showsRace(CallGraph graph, Call call) {
    if (call.name().equals("findAny")) {
      return !(call.at().getNext() instanceof MethodInsnNode test && test.name.startsWith("is"));
    }
    Call body =
        call.name().equals("forEach") ? Call.of(call.from(), call.at().getPrevious()) : null;
    if (body == null) {
      return false;
    }
    // A body that only fills an array, or changes its own element, is sound.
    boolean any = hasOrderedEffect(body);
    for (Routine target : graph.targetsOf(body)) {
      any |= target.calls().stream().anyMatch(ParallelStreams::hasOrderedEffect);
      any |= target.code.stream().anyMatch(at -> assignsOuterField(target, at));
    }
    return any;
  }

  private static boolean hasOrderedEffect(Call call) {
    return Traversal.drawsOrSends(call)
        || (call.isNamed("add|offer|push|append") && !call.owner().contains("/concurrent/"));
  }

  /** The element is a body's last parameter. */
  private static boolean assignsOuterField(Routine body, AbstractInsnNode at) {
    if (at.getOpcode() != Opcodes.PUTFIELD) {
      return at.getOpcode() == Opcodes.PUTSTATIC;
    }
    for (AbstractInsnNode owner : body.operandOf(at, 0)) {
      if (owner instanceof Routine.Parameter outer && outer.index < body.parameters().size() - 1) {
        return true;
      }
    }
    return false;
  }
}
