package io.gtw.internal.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Code that runs once for each entry of a container. Its turns commute if it only reads, sums whole
 * numbers, takes extremes, sets flags, changes the entry, and fills containers that forget the
 * order.
 */
final class LoopBody {
  private static final int DEEPEST_CALL = 2;

  private static final String READS =
      "hasNext|next|get|getKey|getValue|getOrDefault|size|isEmpty|contains\\w*|equals|compareTo"
          + "|\\w+Value|valueOf|ordinal|name|length|requireNonNull";

  private final Traversal traversal;
  private final Routine routine;
  private final List<AbstractInsnNode> code;
  private final int lastOuterLocal;
  private final int depth;

  /** For each variable that outlives a turn, the reads that no accumulation accounts for. */
  private final Map<String, Integer> otherReads = new HashMap<>();

  private final Map<String, Integer> writes = new HashMap<>();
  private final Map<String, Integer> flagWrites = new HashMap<>();

  /** The containers outside the entries that the turns add to, and those whose size they read. */
  private final Set<Value> filled = new HashSet<>();

  private final Set<Value> measured = new HashSet<>();

  /** The last outer local is -1 if the body is a whole method. The depth counts calls. */
  LoopBody(
      Traversal traversal,
      Routine routine,
      List<AbstractInsnNode> code,
      int lastOuterLocal,
      int depth) {
    this.traversal = traversal;
    this.routine = routine;
    this.code = code;
    this.lastOuterLocal = lastOuterLocal;
    this.depth = depth;
  }

  boolean commutes() {
    // The first instructions of a loop test its iterator, and leave at its end.
    for (AbstractInsnNode instruction : code.subList(lastOuterLocal < 0 ? 0 : 4, code.size())) {
      if (!allows(instruction)) {
        return false;
      }
    }
    for (Map.Entry<String, Integer> written : writes.entrySet()) {
      String variable = written.getKey();
      if (otherReads.getOrDefault(variable, 0) != 0
          || (flagWrites.containsKey(variable) && written.getValue() > 1)) {
        return false;
      }
    }
    return Collections.disjoint(filled, measured);
  }

  private boolean allows(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    String variable = variableOf(instruction);
    if (instruction instanceof MethodInsnNode) {
      Call call = Call.of(routine, instruction);
      return call != null && allows(call);
    } else if (instruction instanceof InvokeDynamicInsnNode) {
      return true;
    } else if (instruction instanceof JumpInsnNode jump) {
      return code.contains(jump.label);
    } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      return lastOuterLocal < 0 || isOnlyAnswer(instruction);
    } else if (Routine.storesElement(instruction)) {
      return routine.operandOf(instruction, 1).stream().noneMatch(Routine::isConstant)
          || accumulates(instruction.getPrevious());
    } else if (variable.isEmpty()) {
      return true;
    } else if (opcode == Opcodes.IINC) {
      writes.merge(variable, 1, Integer::sum);
    } else if (Routine.assignsField(instruction)
        || (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE)) {
      return allowsStore(instruction, variable);
    } else {
      otherReads.merge(variable, 1, Integer::sum);
    }
    return true;
  }

  /** As in a search that returns true on a match, and changes nothing. */
  private boolean isOnlyAnswer(AbstractInsnNode exit) {
    if (!Routine.isConstant(exit.getPrevious())) {
      return false;
    }
    for (AbstractInsnNode other : code) {
      int opcode = other.getOpcode();
      if ((other != exit && opcode == exit.getOpcode())
          || opcode == Opcodes.PUTFIELD
          || (other instanceof MethodInsnNode call && call.name.matches("add|put|merge|remove"))) {
        return false;
      }
    }
    return true;
  }

  private String variableOf(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field) {
      return isOfEntry(field) ? "" : field.owner + "." + field.name;
    }
    int local =
        instruction instanceof VarInsnNode access
            ? access.var
            : instruction instanceof IincInsnNode step ? step.var : Integer.MAX_VALUE;
    return local < lastOuterLocal ? Integer.toString(local) : "";
  }

  private boolean isOfEntry(FieldInsnNode field) {
    Class<?> owner = routine.file.load(field.owner);
    boolean ofObject = field.getOpcode() >= Opcodes.GETFIELD;
    return ofObject && traversal.entries().stream().anyMatch(entry -> entry.keyClass == owner);
  }

  private boolean allowsStore(AbstractInsnNode store, String variable) {
    writes.merge(variable, 1, Integer::sum);
    AbstractInsnNode last = store.getPrevious();
    if (Routine.isConstant(last)) {
      flagWrites.merge(variable, 1, Integer::sum);
      return true;
    }
    AbstractInsnNode operation = accumulates(last) ? last : comparisonBefore(last);
    if (operation == null) {
      return false;
    }
    boolean subtracts = last.getOpcode() == Opcodes.ISUB || last.getOpcode() == Opcodes.LSUB;
    for (int i = 0; i < (subtracts ? 1 : 2); i++) {
      for (AbstractInsnNode maker : routine.operandOf(operation, i)) {
        if (variable.equals(variableOf(maker))) {
          otherReads.merge(variable, -1, Integer::sum);
          return true;
        }
      }
    }
    return false;
  }

  /** The test in {@code if (x > most) most = x}, given the second load of x. */
  private @Nullable AbstractInsnNode comparisonBefore(AbstractInsnNode load) {
    if (!(load instanceof VarInsnNode candidate)) {
      return null;
    }
    AbstractInsnNode jump = load.getPrevious();
    jump = jump.getOpcode() == Opcodes.ALOAD ? jump.getPrevious() : jump;
    int opcode = jump == null ? Opcodes.NOP : jump.getOpcode();
    AbstractInsnNode test = null;
    if (opcode >= Opcodes.IF_ICMPLT && opcode <= Opcodes.IF_ICMPLE) {
      test = jump;
    } else if (jump != null && opcode >= Opcodes.IFLT && opcode <= Opcodes.IFLE) {
      test = jump.getPrevious();
    }
    for (int i = 0; test != null && i < 2; i++) {
      for (AbstractInsnNode maker : routine.operandOf(test, i)) {
        if (maker instanceof VarInsnNode compared && compared.var == candidate.var) {
          return test;
        }
      }
    }
    return null;
  }

  private static boolean accumulates(AbstractInsnNode operation) {
    int opcode = operation.getOpcode();
    return opcode == Opcodes.IADD
        || opcode == Opcodes.LADD
        || opcode == Opcodes.ISUB
        || opcode == Opcodes.LSUB
        || (opcode >= Opcodes.IAND && opcode <= Opcodes.LXOR)
        || (operation instanceof MethodInsnNode call
            && call.owner.equals("java/lang/Math")
            && call.name.matches("min|max"));
  }

  private boolean allows(Call call) {
    if (call.owner().endsWith("Exception") || call.owner().endsWith("Error")) {
      return true;
    }
    Set<Routine> targets = traversal.pointsTo.graph.targetsOf(call);
    for (Routine target : targets) {
      LoopBody callee = new LoopBody(traversal, target, target.code, -1, depth + 1);
      boolean setsNewObject = target.isConstructor() && target.file.type.isRecord();
      if (!setsNewObject && (depth >= DEEPEST_CALL || !callee.commutes())) {
        return false;
      }
      // What a callee accumulates must not be read here, nor the other way round.
      callee.otherReads.forEach((variable, n) -> otherReads.merge(variable, n, Integer::sum));
      callee.writes.forEach((variable, n) -> writes.merge(variable, n, Integer::sum));
      filled.addAll(callee.filled);
      measured.addAll(callee.measured);
    }
    if (!targets.isEmpty()) {
      return true;
    }
    if (call.isNamed("add|put|putIfAbsent|merge|size")) {
      (call.name().equals("size") ? measured : filled).addAll(outerReceivers(call));
    }
    if (call.owner().startsWith("java/util/")
        && call.isNamed("put|putIfAbsent")
        && !outerReceivers(call).isEmpty()
        && new Overwrites(call, depth == 0 && traversal.givesPairs()).arePossible()) {
      return false;
    }
    Class<?> owner = call.ownerClass();
    boolean jdk = call.owner().startsWith("java/") || (owner != null && owner.isEnum());
    return (jdk && call.isNamed(READS) && !call.owner().contains("Random"))
        || (call.owner().equals("java/lang/Math") && !call.name().equals("random"))
        || call.owner().equals("java/lang/String")
        || (call.name().equals("<init>") && call.descriptor().equals("()V"))
        || call.isNamed("id|now|lpCount")
        || isCommutingUpdate(call, traversal.pointsTo.operand(routine, call.at(), 0));
  }

  /** A container that is looked up or made in each turn may be another one in each. */
  private Set<Value> outerReceivers(Call call) {
    for (AbstractInsnNode maker : call.operand(0)) {
      if (!(maker instanceof FieldInsnNode) && code.contains(maker)) {
        return Set.of();
      }
    }
    Set<Value> receivers = traversal.pointsTo.operand(routine, call.at(), 0);
    receivers.removeAll(traversal.entries());
    return receivers;
  }

  /** Whether a library's method changes its receiver in a way that forgets the order of calls. */
  static boolean isCommutingUpdate(Call call, Set<Value> receiver) {
    if (call.owner().equals("io/gtw/Counter") || call.owner().equals("io/gtw/Results")) {
      return true;
    }
    return call.owner().startsWith("java/util/")
        && (call.isNamed("remove|clear|setValue")
            || (call.isNamed("add|set|put|putIfAbsent|merge") && Value.forgetOrder(receiver)));
  }
}
