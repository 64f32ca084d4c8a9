package io.gtw.internal.check;

import io.gtw.internal.state.StateRoot;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Which of a model's own methods can run in which phase, by rapid type analysis: a virtual call
 * reaches the classes of which objects are made. A lambda runs in the phase of the library call
 * that is given it, or else in each phase that calls its interface.
 */
final class CallGraph {
  private static final int MOST_ROUTINES = 3000;

  private record Visit(Routine routine, Phase phase) {}

  private record Dispatch(Class<?> owner, String name, String descriptor, Phase phase) {}

  final OwnCode own;
  private final Set<Class<?>> unsaved;
  private final Map<Phase, Set<Routine>> routines = new EnumMap<>(Phase.class);
  private final Map<Phase, Map<AbstractInsnNode, Call>> lambdas = new EnumMap<>(Phase.class);
  private final Deque<Visit> work = new ArrayDeque<>();
  private final Set<Class<?>> made = new LinkedHashSet<>();
  private final Map<Object, Dispatch> dispatches = new LinkedHashMap<>();
  private final Map<AbstractInsnNode, Call> loose = new LinkedHashMap<>();
  private final Set<AbstractInsnNode> knownLambdas = new HashSet<>();
  private final Map<AbstractInsnNode, Set<Routine>> targets = new HashMap<>();

  CallGraph(LpSample sample, OwnCode own) {
    unsaved = sample.unsaved;
    this.own = own;
    for (Phase phase : Phase.values()) {
      routines.put(phase, new LinkedHashSet<>());
      lambdas.put(phase, new LinkedHashMap<>());
    }
    for (Class<?> lp : sample.lps) {
      addLp(lp, Phase.START);
      reachConstructors(lp);
    }
    for (Class<?> model : sample.models) {
      add(model);
      // The built-in models' readers of files are long, and their tests hold them to one answer.
      if (!model.getName().startsWith("io.gtw.models.")) {
        reachConstructors(model);
        reach(own.resolve(model, "build", "()Lio/gtw/Simulation;"), Phase.HOST);
      }
    }
    sample.objects.forEach(this::add);
    drain();
    for (Class<?> type : sample.objects) {
      if (type.isHidden()) {
        guessAt(type);
      }
    }
    drain();
  }

  Set<Routine> in(Phase phase) {
    return routines.getOrDefault(phase, Set.of());
  }

  Set<Routine> in(Phase... phases) {
    Set<Routine> all = new LinkedHashSet<>();
    for (Phase phase : phases) {
      all.addAll(in(phase));
    }
    return all;
  }

  /** The lambdas that run in a phase, by the instructions that make them. */
  Map<AbstractInsnNode, Call> lambdasIn(Phase phase) {
    return lambdas.getOrDefault(phase, Map.of());
  }

  /** The model's classes that are of a type, and of which there can be objects. */
  List<Class<?>> kindsOf(Class<?> type) {
    List<Class<?>> kinds = new ArrayList<>();
    for (Class<?> kind : made) {
      if (type.isAssignableFrom(kind)) {
        kinds.add(kind);
      }
    }
    return kinds;
  }

  /** The model's own methods that a call can reach. */
  Set<Routine> targetsOf(Call call) {
    return targets.computeIfAbsent(call.at(), at -> findTargets(call));
  }

  private Set<Routine> findTargets(Call call) {
    Set<Routine> found = new LinkedHashSet<>();
    Class<?> owner = call.ownerClass();
    found.add(own.resolve(call));
    if (owner != null && isDispatched(call, owner)) {
      for (Class<?> type : kindsOf(owner)) {
        found.add(own.resolve(type, call.name(), call.descriptor()));
      }
    }
    found.remove(null);
    return found;
  }

  private boolean isDispatched(Call call, Class<?> owner) {
    return call.virtual() && (own.has(owner) || Modifier.isAbstract(owner.getModifiers()));
  }

  private void reachConstructors(Class<?> type) {
    if (own.has(type)) {
      for (Routine routine : ParsedClass.of(type).routines()) {
        reach(routine.isConstructor() ? routine : null, Phase.HOST);
      }
    }
  }

  private void reach(@Nullable Routine routine, Phase phase) {
    if (routine != null && in(phase).size() < MOST_ROUTINES && in(phase).add(routine)) {
      work.add(new Visit(routine, phase));
    }
  }

  private void drain() {
    while (!work.isEmpty()) {
      Visit visit = work.remove();
      Routine routine = visit.routine();
      for (AbstractInsnNode instruction : routine.code) {
        Call call = Call.of(routine, instruction);
        if (call != null && call.isLambda()) {
          place(call, visit.phase());
        } else if (call != null) {
          follow(call, visit.phase());
        } else if (instruction.getOpcode() == Opcodes.GETSTATIC) {
          Field field = routine.file.field((FieldInsnNode) instruction);
          if (field != null && !field.isSynthetic()) {
            reach(own.resolve(field.getDeclaringClass(), "<clinit>", "()V"), Phase.HOST);
          }
        }
      }
    }
  }

  private void follow(Call call, Phase phase) {
    Class<?> owner = call.ownerClass();
    if (owner == null) {
      return;
    }
    Routine target = own.resolve(call);
    reach(target, phase);
    if (call.name().equals("<init>") && own.has(owner) && !isSuperCall(call, owner)) {
      construct(owner, phase);
    } else if (isDispatched(call, owner)) {
      dispatch(new Dispatch(owner, call.name(), call.descriptor(), phase));
    }
    if (target == null && !call.isLambda()) {
      passFunction(call, phaseOfCallback(call.owner(), call.name(), phase));
    }
  }

  private static boolean isSuperCall(Call call, Class<?> owner) {
    return call.from().isConstructor() && call.from().file.type.getSuperclass() == owner;
  }

  /** A library is given a function that was made elsewhere. */
  private void passFunction(Call call, Phase phase) {
    boolean takesOne =
        call.descriptor().contains("Ljava/lang/Runnable;")
            || call.descriptor().contains("Ljava/util/function/");
    if (takesOne && !(call.at().getPrevious() instanceof InvokeDynamicInsnNode)) {
      for (Type argument : Type.getArgumentTypes(call.descriptor())) {
        Class<?> face = call.from().file.load(argument.getInternalName());
        if (face != null && face.isAnnotationPresent(FunctionalInterface.class)) {
          callBack(face, face, phase);
        }
      }
    }
  }

  private static Phase phaseOfCallback(String owner, String name, Phase ofCaller) {
    if (name.equals("onCommit")) {
      return Phase.COMMIT;
    }
    boolean keeps = owner.startsWith("io/gtw/process/") || owner.startsWith("io/gtw/submodel/");
    return keeps ? Phase.HANDLER : ofCaller;
  }

  private void construct(Class<?> type, Phase phase) {
    if (!StateRoot.class.isAssignableFrom(type)) {
      add(type);
      List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
      parents.add(type.getSuperclass());
      for (Class<?> parent : parents) {
        // A Runnable may be a commit action, and runs where it is called or handed over.
        if (!own.has(parent) && parent != Runnable.class && !OwnCode.isModel(parent)) {
          callBack(parent, type, phase);
        }
      }
    } else if (phase != Phase.HOST) {
      addLp(type, phase == Phase.START ? Phase.HANDLER : phase);
    }
  }

  /** A library can call the abstract methods of one of its types, on any object of a subtype. */
  private void callBack(Class<?> face, Class<?> type, Phase phase) {
    if (!Modifier.isAbstract(face.getModifiers()) || face == Record.class || face == Enum.class) {
      return;
    }
    for (Method method : face.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        dispatch(new Dispatch(type, method.getName(), Type.getMethodDescriptor(method), phase));
      }
    }
  }

  /** The engine calls the methods that an LP's class overrides. */
  private void addLp(Class<?> lp, Phase ofStart) {
    add(lp);
    Phase ofEvents = unsaved.contains(lp) ? Phase.UNSAVED : Phase.HANDLER;
    for (Class<?> type = lp; type != StateRoot.class; type = type.getSuperclass()) {
      for (Method method : own.has(type) ? new Method[0] : type.getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        if (Modifier.isProtected(modifiers) && !Modifier.isFinal(modifiers)) {
          Phase phase =
              switch (method.getName()) {
                case "start", "begin" -> ofStart;
                case "finish" -> Phase.HOST;
                default -> ofEvents;
              };
          reach(own.resolve(lp, method.getName(), Type.getMethodDescriptor(method)), phase);
        }
      }
    }
    reach(own.resolve(lp, "undo", "(Ljava/lang/Object;)V"), ofEvents);
  }

  private void add(Class<?> type) {
    if (!type.isHidden() && own.has(type) && made.add(type)) {
      for (Dispatch dispatch : dispatches.values()) {
        match(dispatch, type);
      }
    }
  }

  private void dispatch(Dispatch dispatch) {
    Object key =
        List.of(dispatch.owner(), dispatch.name(), dispatch.descriptor(), dispatch.phase());
    if (dispatches.putIfAbsent(key, dispatch) != null) {
      return;
    }
    for (Class<?> type : made) {
      match(dispatch, type);
    }
    for (Call lambda : new ArrayList<>(loose.values())) {
      match(dispatch, lambda);
    }
    // A message may come from outside the code that is read.
    if (own.has(dispatch.owner()) && dispatch.owner().isSealed()) {
      for (Class<?> type : dispatch.owner().getPermittedSubclasses()) {
        add(type);
      }
    }
  }

  private void match(Dispatch dispatch, Class<?> type) {
    if (dispatch.owner().isAssignableFrom(type)) {
      reach(own.resolve(type, dispatch.name(), dispatch.descriptor()), dispatch.phase());
    }
  }

  private void match(Dispatch dispatch, Call lambda) {
    if (lambda.factory().name.equals(dispatch.name())) {
      Type face = Type.getReturnType(lambda.factory().desc);
      Class<?> type = lambda.from().file.load(face.getInternalName());
      if (type != null && dispatch.owner().isAssignableFrom(type)) {
        boolean sure = knownLambdas.contains(lambda.at());
        run(lambda, sure ? dispatch.phase() : Phase.PERHAPS_HANDLER);
      }
    }
  }

  private void place(Call lambda, Phase phase) {
    knownLambdas.add(lambda.at());
    AbstractInsnNode next = lambda.at().getNext();
    boolean takenAtOnce = next instanceof MethodInsnNode call && !call.desc.startsWith("()");
    for (AbstractInsnNode user : takenAtOnce ? List.of(next) : lambda.from().usersOf(lambda.at())) {
      if (user instanceof MethodInsnNode call
          && own.resolve(lambda.from().file.load(call.owner), call.name, call.desc) == null
          && call.desc.contains(Type.getReturnType(lambda.factory().desc).getDescriptor())) {
        run(lambda, phaseOfCallback(call.owner, call.name, phase));
      } else {
        setLoose(lambda);
      }
    }
  }

  private void setLoose(Call lambda) {
    if (loose.putIfAbsent(lambda.at(), lambda) == null) {
      for (Dispatch dispatch : new ArrayList<>(dispatches.values())) {
        match(dispatch, lambda);
      }
    }
  }

  private void run(Call lambda, Phase phase) {
    if (lambdasIn(phase).putIfAbsent(lambda.at(), lambda) == null) {
      follow(lambda, phase);
    }
  }

  /** Finds the code of a lambda that the program around the model made. */
  private void guessAt(Class<?> lambdaClass) {
    List<Call> candidates = own.sitesOf(lambdaClass);
    for (Call candidate : candidates) {
      if (knownLambdas.contains(candidate.at())) {
        return;
      }
    }
    if (candidates.size() == 1) {
      knownLambdas.add(candidates.get(0).at());
    }
    candidates.forEach(this::setLoose);
  }
}
