package io.gtw.internal.check;

import java.util.LinkedHashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** An instruction that iterates over containers, and so may depend on their order. */
final class Traversal {
  final PointsTo pointsTo;
  final Routine routine;
  final Set<Value> walked = new LinkedHashSet<>();

  /** The containers into which it only copies the entries, if that is what it does. */
  final Set<Value> copies = new LinkedHashSet<>();

  /** The functions that it only applies to each entry, if that is what it does. */
  final Set<Value> functions = new LinkedHashSet<>();

  private final AbstractInsnNode at;

  Traversal(PointsTo pointsTo, Routine routine, AbstractInsnNode at) {
    this.pointsTo = pointsTo;
    this.routine = routine;
    this.at = at;
  }

  /** False if it is plain that any order has the same effect. */
  boolean matters() {
    if (leadsToThrow()) {
      return false;
    }
    if (!copies.isEmpty()) {
      return !Value.forgetOrder(copies);
    }
    String name = at instanceof MethodInsnNode call ? call.name : "";
    if (functions.isEmpty()) {
      return name.equals("iterator") ? !isCommutingLoop() : !name.equals("removeIf");
    }
    for (Value function : functions) {
      Call lambda = function.lambda;
      if (lambda != null
          && (name.startsWith("forEach") ? !commutes(function, lambda) : mayDrawOrSend(lambda))) {
        return true;
      }
    }
    return false;
  }

  /** The text of an exception is no result. */
  private boolean leadsToThrow() {
    if (at instanceof MethodInsnNode call && call.desc.endsWith(")V")) {
      return false;
    }
    for (AbstractInsnNode next = at; next != null; next = next.getNext()) {
      int opcode = next.getOpcode();
      if (opcode == Opcodes.ATHROW) {
        return true;
      }
      if (next instanceof JumpInsnNode || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN)) {
        break;
      }
    }
    // As in orElseThrow.
    return routine.code.get(routine.code.size() - 1).getOpcode() == Opcodes.ARETURN
        && routine.method.desc.endsWith("Exception;");
  }

  /** A for-each loop stores its iterator, and jumps to its end when that has no next entry. */
  private boolean isCommutingLoop() {
    int start = routine.code.indexOf(at);
    if (start + 5 < routine.code.size()
        && routine.code.get(start + 1) instanceof VarInsnNode iterator
        && routine.code.get(start + 4) instanceof MethodInsnNode test
        && test.name.equals("hasNext")
        && routine.code.get(start + 5) instanceof JumpInsnNode exit) {
      int end = routine.code.indexOf(exit.label);
      return end > start
          && new LoopBody(this, routine, routine.code.subList(start + 2, end), iterator.var, 0)
              .commutes();
    }
    return false;
  }

  /** Whether it gives a function each entry's key and value, as the last two arguments. */
  boolean givesPairs() {
    return at instanceof MethodInsnNode call && call.desc.contains("/BiConsumer;");
  }

  Set<Value> entries() {
    Set<Value> entries = Value.itemsOf(Value.tablesOf(walked));
    entries.addAll(Value.keysOf(Value.tablesOf(walked)));
    return entries;
  }

  private boolean commutes(Value function, Call lambda) {
    Set<Routine> bodies = pointsTo.graph.targetsOf(lambda);
    if (bodies.isEmpty()) {
      // A method of each entry, as in List::clear, concerns that entry alone.
      return function.captured.isEmpty()
          ? lambda.virtual()
          : LoopBody.isCommutingUpdate(lambda, function.captured.get(0));
    }
    return bodies.stream().allMatch(body -> new LoopBody(this, body, body.code, -1, 0).commutes());
  }

  private boolean mayDrawOrSend(Call lambda) {
    return drawsOrSends(lambda)
        || Routine.callsIn(pointsTo.graph.targetsOf(lambda)).stream()
            .anyMatch(Traversal::drawsOrSends);
  }

  static boolean drawsOrSends(Call call) {
    return call.owner().contains("Random")
        || call.isNamed("send|sendAt|schedule|multicast|output|create");
  }
}
