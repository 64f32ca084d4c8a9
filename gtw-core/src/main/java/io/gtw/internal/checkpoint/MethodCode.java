package io.gtw.internal.checkpoint;

import io.gtw.internal.reflect.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * What one method refers to, and a hash of what it does. The hash leaves out all that differs when
 * one source is compiled by another javac or for another release: the numbers of lambdas and local
 * variables, what is captured, null checks, casts, and the ways in which switches and strings are
 * put together.
 */
final class MethodCode extends MethodVisitor {
  /** A method by name and descriptor, or a field by name. */
  record Member(String owner, String name) {}

  /** Compilers add these calls, or call these methods on different owners. */
  private static final Set<String> UNHASHED_CALLS =
      Set.of("requireNonNull", "valueOf", "ordinal", "$values", "clone");

  /** What a compiler throws after a switch that has a case for everything. */
  private static final Set<String> NO_CASE =
      Set.of("java/lang/IncompatibleClassChangeError", "java/lang/MatchException");

  final Set<Type> types = new LinkedHashSet<>();
  final Set<Member> calls = new LinkedHashSet<>();
  final Set<Member> staticFields = new LinkedHashSet<>();
  final List<ClassCode.Site> sites = new ArrayList<>();
  long hash;

  private final int access;
  private final boolean constructs;
  private final int parameterSlots;
  private final Map<Label, Integer> positions = new HashMap<>();
  private final Map<Integer, Integer> variables = new HashMap<>();
  private final List<Label> targets = new ArrayList<>();
  private int tokens;
  private boolean afterOrdinal;

  MethodCode(MethodNode method) {
    super(Opcodes.ASM9);
    access = method.access;
    constructs = method.name.equals("<init>");
    parameterSlots = (Type.getArgumentsAndReturnSizes(method.desc) >> 2) - (isStatic() ? 1 : 0);
    Collections.addAll(types, Type.getArgumentTypes(method.desc));
    add(isSynthetic() ? "" : method.name + method.desc);
    method.accept(this);
  }

  boolean isSynthetic() {
    return (access & Opcodes.ACC_SYNTHETIC) != 0;
  }

  boolean isStatic() {
    return (access & Opcodes.ACC_STATIC) != 0;
  }

  /** Whether a field holds an outer instance or a captured variable. */
  static boolean isCompilers(String field) {
    return field.startsWith("this$") || field.startsWith("val$");
  }

  private void add(Object token) {
    hash = Checksums.ofText(hash, token.toString());
    tokens++;
    afterOrdinal = false;
  }

  @Override
  public void visitInsn(int opcode) {
    boolean shuffles = opcode >= Opcodes.POP && opcode <= Opcodes.SWAP;
    if (!shuffles && opcode != Opcodes.ACONST_NULL && !(afterOrdinal && opcode == Opcodes.IALOAD)) {
      add(opcode);
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    add(opcode + " " + operand);
  }

  @Override
  public void visitVarInsn(int opcode, int slot) {
    boolean reference = opcode == Opcodes.ALOAD || opcode == Opcodes.ASTORE;
    if (!reference || (slot < parameterSlots && !constructs && !isSynthetic())) {
      add(opcode + " " + variable(slot));
    }
  }

  /** What a lambda captures, and the temporaries of a compiler, move the slots after them. */
  private int variable(int slot) {
    if (slot < parameterSlots && !isSynthetic()) {
      return slot;
    }
    return variables.computeIfAbsent(slot, first -> -1 - variables.size());
  }

  @Override
  public void visitIincInsn(int slot, int increment) {
    add(variable(slot) + "+" + increment);
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof Type type) {
      types.add(type);
    }
    // The digits of a double's text differ between JDKs.
    Primitive primitive = Primitive.find(value.getClass());
    add(primitive == null ? value : primitive.bits(value));
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    types.add(Type.getObjectType(type));
    if (opcode != Opcodes.CHECKCAST && !NO_CASE.contains(type)) {
      add(opcode + type);
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    types.add(Type.getType(descriptor));
    add(descriptor);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    if (name.startsWith("$")) {
      return;
    }
    types.add(Type.getType(descriptor));
    if (opcode == Opcodes.GETSTATIC) {
      staticFields.add(new Member(owner, name));
    }
    if (!isCompilers(name)) {
      add(opcode + name);
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    refer(opcode == Opcodes.INVOKESTATIC, owner, name, descriptor);
    if (!NO_CASE.contains(owner) && !UNHASHED_CALLS.contains(name)) {
      add(opcode == Opcodes.INVOKESTATIC ? owner + name + descriptor : name + descriptor);
    }
    afterOrdinal = name.equals("ordinal");
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      ClassCode.Site site = new ClassCode.Site("", name, descriptor, List.of(arguments));
      Handle body = site.body();
      sites.add(site);
      types.add(Type.getReturnType(descriptor));
      calls.add(new Member(body.getOwner(), body.getName() + body.getDesc()));
      boolean written = body.getName().startsWith("lambda$");
      refer(
          written || body.getTag() == Opcodes.H_INVOKESTATIC,
          body.getOwner(),
          body.getName(),
          body.getDesc());
      add(written ? name : body.getName());
      return;
    }
    add(name);
    for (Object argument : arguments) {
      if (argument instanceof String || argument instanceof Type) {
        visitLdcInsn(argument);
      }
    }
  }

  private void refer(boolean direct, String owner, String name, String descriptor) {
    types.add(Type.getReturnType(descriptor));
    if (!direct) {
      types.add(Type.getObjectType(owner));
    }
    if (direct || name.equals("<init>")) {
      calls.add(new Member(owner, name + descriptor));
    }
  }

  @Override
  public void visitLabel(Label label) {
    positions.put(label, tokens);
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    add(opcode);
    targets.add(label);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    visitLookupSwitchInsn(otherwise, IntStream.rangeClosed(min, max).toArray(), labels);
  }

  /** Compilers number the cases of a switch on an enum in different ways. */
  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    boolean onEnum = afterOrdinal;
    add("switch");
    for (int i = 0; i < keys.length && !onEnum; i++) {
      if (!labels[i].equals(otherwise)) {
        add(keys[i]);
        targets.add(labels[i]);
      }
    }
  }

  @Override
  public void visitEnd() {
    targets.forEach(label -> add(positions.getOrDefault(label, -1)));
    targets.clear();
    positions.clear();
  }
}
