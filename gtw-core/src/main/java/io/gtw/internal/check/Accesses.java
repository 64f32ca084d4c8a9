package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.text.Format;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The fields of a model that the code of some phases uses and writes. */
final class Accesses {
  /** How a field, or what it refers to, is changed. */
  enum Way {
    ASSIGNED,
    METHOD_CALLED,
    ELEMENT_CHANGED
  }

  /**
   * One instruction that changes a field.
   *
   * @param lasting whether a record would show it, and no repetition can put the old value back
   */
  record Write(Routine routine, Way way, boolean lasting) {}

  private static final Pattern CHANGING_VERBS =
      Pattern.compile(
          "add|put|set|remove|clear|offer|poll|push|pop|merge|compute|replace|retain|sort|append"
              + "|increment|decrement|getAnd|compareAnd|updateAnd|accumulate|flip");

  /** Each field that is used other than to hand it to a commit action, with a method that does. */
  final Map<Field, Routine> users = new LinkedHashMap<>();

  /** Each field whose object is given to a commit action, with a method that gives it. */
  final Map<Field, Routine> handedOver = new LinkedHashMap<>();

  final Map<Field, List<Write>> writes = new LinkedHashMap<>();

  private final CallGraph graph;
  private final Set<String> capturedTypes = new HashSet<>();
  private final Set<Routine> makersOfActions = new HashSet<>();

  Accesses(CallGraph graph, Phase... phases) {
    this.graph = graph;
    for (Call action : graph.lambdasIn(Phase.COMMIT).values()) {
      makersOfActions.add(action.from());
    }
    for (Routine routine : graph.in(phases)) {
      read(routine);
    }
    for (Phase phase : phases) {
      graph.lambdasIn(phase).values().forEach(this::noteCaptures);
    }
  }

  /** Whether a lambda uses a captured variable of this type. */
  boolean usesCaptured(Class<?> type) {
    return capturedTypes.contains(Type.getDescriptor(type));
  }

  private void read(Routine routine) {
    boolean handsOver = routine.calls("onCommit") || makersOfActions.contains(routine);
    for (AbstractInsnNode instruction : routine.code) {
      if (instruction instanceof FieldInsnNode access) {
        Field field = ownField(routine, access);
        boolean assigns = Routine.assignsField(access);
        if (field == null || (assigns && isInitialisation(routine, field))) {
          continue;
        }
        if (assigns) {
          note(field, new Write(routine, Way.ASSIGNED, isLasting(access)));
        }
        if (assigns || !handsOver || !isOnlyHandedOver(routine, access)) {
          users.putIfAbsent(field, routine);
        } else if (routine.usersOf(access).stream().anyMatch(user -> isAction(routine, user))) {
          handedOver.putIfAbsent(field, routine);
        }
      } else if (Routine.storesElement(instruction)) {
        noteTarget(instruction, new Write(routine, Way.ELEMENT_CHANGED, true), 0);
      } else if (instruction instanceof MethodInsnNode call && changesReceiver(routine, call)) {
        noteTarget(instruction, new Write(routine, Way.METHOD_CALLED, true), 0);
      } else if (instruction instanceof MethodInsnNode call && changesUnseen(routine, call)) {
        noteTarget(instruction, new Write(routine, Way.METHOD_CALLED, false), 0);
      }
    }
  }

  private @Nullable Field ownField(Routine routine, FieldInsnNode access) {
    Field field = routine.file.field(access);
    return field != null && graph.own.has(field.getDeclaringClass()) ? field : null;
  }

  private static boolean isInitialisation(Routine routine, Field field) {
    return routine.isConstructor()
        && !Modifier.isStatic(field.getModifiers())
        && field.getDeclaringClass().isAssignableFrom(routine.file.type);
  }

  /** Whether it stores a constant, or adds or takes away one. */
  private static boolean isLasting(FieldInsnNode store) {
    AbstractInsnNode last = store.getPrevious();
    boolean steps = last.getOpcode() >= Opcodes.IADD && last.getOpcode() <= Opcodes.DSUB;
    return Routine.isConstant(steps ? last.getPrevious() : last);
  }

  static boolean changesReceiver(Routine routine, MethodInsnNode call) {
    if (call.getOpcode() == Opcodes.INVOKESTATIC
        || !CHANGING_VERBS.matcher(call.name).lookingAt()) {
      return false;
    }
    Class<?> owner = routine.file.load(call.owner);
    return owner != null
        && OwnCode.isPlatform(owner)
        && (Collection.class.isAssignableFrom(owner)
            || Map.class.isAssignableFrom(owner)
            || call.owner.startsWith("java/util/concurrent/atomic/")
            || call.owner.equals("java/util/BitSet")
            || call.owner.equals("java/lang/StringBuilder")
            || owner.getPackageName().equals("io.gtw"));
  }

  /** No record reaches a thread's own values, nor the position of every iterator. */
  private static boolean changesUnseen(Routine routine, MethodInsnNode call) {
    if (call.owner.endsWith("ThreadLocal") && call.owner.startsWith("java/lang/")) {
      // A format for each thread is the usual way to share one, and it remembers nothing.
      Class<?> held =
          call.getNext() instanceof TypeInsnNode cast ? routine.file.load(cast.desc) : null;
      return (call.name.equals("get") || call.name.equals("set"))
          && (held == null || !Format.class.isAssignableFrom(held));
    }
    Class<?> owner = call.name.startsWith("next") ? routine.file.load(call.owner) : null;
    return owner != null && OwnCode.isPlatform(owner) && Iterator.class.isAssignableFrom(owner);
  }

  /** Notes a write against the field from which the first operand came, perhaps as an element. */
  private void noteTarget(AbstractInsnNode user, Write write, int depth) {
    Routine routine = write.routine();
    for (AbstractInsnNode maker : routine.operandOf(user, 0)) {
      if (maker instanceof FieldInsnNode access) {
        Field field = ownField(routine, access);
        if (field != null) {
          note(field, write);
        }
      } else if (depth < 4
          && (maker.getOpcode() == Opcodes.AALOAD
              || maker.getOpcode() == Opcodes.CHECKCAST
              || (maker instanceof MethodInsnNode call
                  && call.owner.startsWith("java/util/")
                  && call.name.equals("get")))) {
        noteTarget(maker, new Write(routine, Way.ELEMENT_CHANGED, write.lasting()), depth + 1);
      }
    }
  }

  private void note(Field field, Write write) {
    writes.computeIfAbsent(field, first -> new ArrayList<>()).add(write);
  }

  private boolean isOnlyHandedOver(Routine routine, AbstractInsnNode maker) {
    if (routine.classMadeBy(maker) == null) {
      return false;
    }
    for (AbstractInsnNode user : routine.usersOf(maker)) {
      boolean testsForNull =
          user.getOpcode() == Opcodes.IFNULL
              || user.getOpcode() == Opcodes.IFNONNULL
              || (user instanceof MethodInsnNode call && call.name.equals("requireNonNull"));
      if (!testsForNull && !isAction(routine, user)) {
        return false;
      }
    }
    return true;
  }

  private boolean isAction(Routine routine, AbstractInsnNode user) {
    Call call = Call.of(routine, user);
    if (call == null || call.isLambda()) {
      return graph.lambdasIn(Phase.COMMIT).containsKey(user);
    }
    return call.name().equals("onCommit")
        || (call.name().equals("<init>") && call.isOn(Runnable.class));
  }

  private void noteCaptures(Call lambda) {
    Routine body = graph.own.resolve(lambda);
    Type[] captured = Type.getArgumentTypes(lambda.factory().desc);
    for (int i = 0; i < captured.length; i++) {
      if (body == null
          || !makersOfActions.contains(body)
          || !isOnlyHandedOver(body, body.parameters().get(i))) {
        capturedTypes.add(captured[i].getDescriptor());
      }
    }
  }
}
