package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** A method's instructions, and which of them make the operands of which. Any thread may ask. */
final class Routine {
  /** Stands for the instruction that made an argument. The receiver, if any, has index 0. */
  static final class Parameter extends InsnNode {
    final int index;
    final Type type;

    private Parameter(int index, Type type) {
      super(Opcodes.NOP);
      this.index = index;
      this.type = type;
    }
  }

  final ParsedClass file;
  final MethodNode method;
  final List<AbstractInsnNode> code;
  private @Nullable Operands operands;
  private @Nullable List<Call> calls;

  Routine(ParsedClass file, MethodNode method) {
    this.file = file;
    this.method = method;
    code = List.of(method.instructions.toArray());
  }

  /** Such as {@code Airport.handle}. A lambda goes by the method that it is written in. */
  String name() {
    String name = method.name.startsWith("lambda$") ? method.name.split("\\$", 3)[1] : method.name;
    String owner = ParsedClass.nameOf(file.type);
    return switch (name) {
      case "<init>" -> "the constructor of " + owner;
      case "new" -> "a lambda in the constructor of " + owner;
      case "<clinit>", "static" -> "the static initialiser of " + owner;
      default -> owner + "." + name;
    };
  }

  /**
   * For each operand, the instructions that may have made it. Local references are seen through.
   */
  List<Set<AbstractInsnNode>> operandsOf(AbstractInsnNode instruction) {
    return operands().ofInstruction.getOrDefault(instruction, List.of());
  }

  Set<AbstractInsnNode> operandOf(AbstractInsnNode instruction, int index) {
    List<Set<AbstractInsnNode>> all = operandsOf(instruction);
    return index < all.size() ? all.get(index) : Set.of();
  }

  List<AbstractInsnNode> usersOf(AbstractInsnNode maker) {
    List<AbstractInsnNode> users = new ArrayList<>();
    for (AbstractInsnNode instruction : code) {
      for (Set<AbstractInsnNode> operand : operandsOf(instruction)) {
        if (operand.contains(maker)) {
          users.add(instruction);
        }
      }
    }
    return users;
  }

  List<Parameter> parameters() {
    return operands().parameters;
  }

  /** Its calls, and the lambdas that it makes. */
  synchronized List<Call> calls() {
    if (calls == null) {
      calls = new ArrayList<>();
      for (AbstractInsnNode instruction : code) {
        Call call = Call.of(this, instruction);
        if (call != null) {
          calls.add(call);
        }
      }
    }
    return calls;
  }

  static List<Call> callsIn(Collection<Routine> routines) {
    List<Call> all = new ArrayList<>();
    for (Routine routine : routines) {
      all.addAll(routine.calls());
    }
    return all;
  }

  boolean calls(String name) {
    for (Call call : calls()) {
      if (call.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The fields that it reads or assigns. */
  Set<Field> fields() {
    Set<Field> fields = new HashSet<>();
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FieldInsnNode access) {
        fields.add(file.field(access));
      }
    }
    fields.remove(null);
    return fields;
  }

  boolean isConstructor() {
    return method.name.equals("<init>");
  }

  /** The declared class of the object that an instruction makes, where the instruction tells. */
  @Nullable Class<?> classMadeBy(AbstractInsnNode maker) {
    Type type = Type.VOID_TYPE;
    if (maker instanceof Parameter parameter) {
      type = parameter.type;
    } else if (maker instanceof FieldInsnNode access) {
      type = Type.getType(access.desc);
    } else if (maker instanceof MethodInsnNode call) {
      type = Type.getReturnType(call.desc);
    } else if (maker instanceof TypeInsnNode made && made.getOpcode() != Opcodes.ANEWARRAY) {
      type = Type.getObjectType(made.desc);
    }
    return type.getSort() >= Type.ARRAY ? file.load(type.getInternalName()) : null;
  }

  static boolean isConstant(AbstractInsnNode at) {
    return at.getOpcode() >= Opcodes.ACONST_NULL && at.getOpcode() <= Opcodes.LDC;
  }

  static boolean storesElement(AbstractInsnNode at) {
    return at.getOpcode() >= Opcodes.IASTORE && at.getOpcode() <= Opcodes.SASTORE;
  }

  static boolean assignsField(AbstractInsnNode at) {
    return at.getOpcode() == Opcodes.PUTFIELD || at.getOpcode() == Opcodes.PUTSTATIC;
  }

  private synchronized Operands operands() {
    if (operands == null) {
      operands = new Operands();
      try {
        new Analyzer<>(operands).analyze(Type.getInternalName(file.type), method);
      } catch (AnalyzerException e) {
        operands.ofInstruction.clear();
      }
    }
    return operands;
  }

  /** The analyser comes to each instruction last with all that can reach it. */
  private static final class Operands extends SourceInterpreter {
    final Map<AbstractInsnNode, List<Set<AbstractInsnNode>>> ofInstruction = new HashMap<>();
    final List<Parameter> parameters = new ArrayList<>();

    Operands() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      Parameter parameter = new Parameter(parameters.size(), type);
      parameters.add(parameter);
      return new SourceValue(type.getSize(), parameter);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      int opcode = instruction.getOpcode();
      if ((opcode >= ISTORE && opcode <= DSTORE) || (opcode >= ILOAD && opcode <= DLOAD)) {
        ofInstruction.put(instruction, List.of(value.insns));
      }
      return opcode >= ILOAD && opcode <= DLOAD ? super.copyOperation(instruction, value) : value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
      ofInstruction.put(instruction, List.of(value.insns));
      return super.unaryOperation(instruction, value);
    }

    @Override
    public SourceValue binaryOperation(
        AbstractInsnNode instruction, SourceValue first, SourceValue second) {
      ofInstruction.put(instruction, List.of(first.insns, second.insns));
      return super.binaryOperation(instruction, first, second);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode instruction, SourceValue first, SourceValue second, SourceValue third) {
      ofInstruction.put(instruction, List.of(first.insns, second.insns, third.insns));
      return super.ternaryOperation(instruction, first, second, third);
    }

    @Override
    public SourceValue naryOperation(
        AbstractInsnNode instruction, List<? extends SourceValue> values) {
      List<Set<AbstractInsnNode>> makers = new ArrayList<>();
      for (SourceValue value : values) {
        makers.add(value.insns);
      }
      ofInstruction.put(instruction, makers);
      return super.naryOperation(instruction, values);
    }
  }
}
