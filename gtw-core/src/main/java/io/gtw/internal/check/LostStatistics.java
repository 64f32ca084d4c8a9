package io.gtw.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds statistics that only a site's steps hold, in sites that do not exist yet to be looked at.
 */
final class LostStatistics {
  private LostStatistics() {}

  static List<String> warnings(CallGraph graph, LpSample sample) {
    List<String> warnings = new ArrayList<>();
    for (Routine routine : graph.in(Phase.HANDLER, Phase.UNSAVED, Phase.START)) {
      if (routine.isConstructor()
          && routine.calls("life")
          && !sample.lps.contains(routine.file.type)) {
        for (AbstractInsnNode instruction : routine.code) {
          Class<?> made =
              instruction.getOpcode() == Opcodes.NEW ? routine.classMadeBy(instruction) : null;
          if (made != null && isStatistic(made) && isOnlyInSteps(routine, instruction)) {
            String place = FieldPath.captureIn(routine.file.type, made);
            warnings.add(warning(describe(made, instruction), place));
          }
        }
      }
    }
    return warnings;
  }

  static String warning(String statistic, String place) {
    return "%s is kept in %s, outside any LP's state, so it is neither rolled back nor counted in the results. Keep it in a field of the LP: statistics of one name are merged."
        .formatted(statistic, place);
  }

  private static boolean isStatistic(@Nullable Class<?> type) {
    return OwnCode.isA("io.gtw.Statistic", type);
  }

  /** The name is the constructor's first argument, which follows a copy of the new object. */
  private static String describe(Class<?> type, AbstractInsnNode made) {
    return made.getNext().getNext() instanceof LdcInsnNode name
        ? "the " + type.getSimpleName() + " '" + name.cst + "'"
        : "a " + type.getSimpleName();
  }

  private static boolean isOnlyInSteps(Routine routine, AbstractInsnNode made) {
    boolean captured = false;
    for (AbstractInsnNode user : routine.usersOf(made)) {
      Call call = Call.of(routine, user);
      if (call != null
          && call.isLambda()
          && routine.usersOf(user).stream().allMatch(LostStatistics::addsStep)) {
        captured = true;
      } else if (call == null || !isStatistic(call.ownerClass())) {
        return false;
      }
    }
    return captured;
  }

  private static boolean addsStep(AbstractInsnNode user) {
    return user instanceof MethodInsnNode call && call.owner.equals("io/gtw/process/Steps");
  }
}
