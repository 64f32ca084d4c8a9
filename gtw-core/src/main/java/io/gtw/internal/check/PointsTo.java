package io.gtw.internal.check;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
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
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * A points-to analysis: which {@link Value}s each field, parameter and instruction of a model can
 * hold. It ignores the order of statements, and does not tell two objects' fields apart.
 */
final class PointsTo {
  private static final int MOST_ROUNDS = 30;

  final CallGraph graph;
  final Map<Field, Set<Value>> fields = new LinkedHashMap<>();

  /** The places where the order of containers has an effect. */
  final Map<AbstractInsnNode, Traversal> traversals = new LinkedHashMap<>();

  private final Containers containers = new Containers(this);
  private final Map<Object, Set<Value>> results = new HashMap<>();
  private final Map<List<Object>, Value> made = new HashMap<>();
  private final Map<Class<?>, Value> keys = new HashMap<>();
  private final Set<Value> running = new LinkedHashSet<>();
  private final Set<AbstractInsnNode> typed = new HashSet<>();
  private boolean grew;

  PointsTo(CallGraph graph, Set<Routine> routines, Collection<UnorderedTables.Table> found) {
    this.graph = graph;
    found.forEach(this::seed);
    int rounds = 0;
    do {
      grew = false;
      for (Routine routine : routines) {
        for (AbstractInsnNode instruction : routine.code) {
          step(routine, instruction);
        }
      }
    } while (grew && ++rounds < MOST_ROUNDS);
  }

  Traversal traverse(Call call, Set<Value> walked) {
    return traverse(call.from(), call.at(), walked);
  }

  private Traversal traverse(Routine routine, AbstractInsnNode at, Set<Value> walked) {
    Traversal traversal = traversals.computeIfAbsent(at, first -> new Traversal(this, routine, at));
    traversal.walked.addAll(walked);
    return traversal;
  }

  void add(Set<Value> to, Collection<Value> more) {
    grew |= to != more && !more.isEmpty() && to.addAll(more);
  }

  /** The one value that an instruction makes in some role. */
  Value madeAt(AbstractInsnNode at, String role) {
    return made.computeIfAbsent(List.of(at, role), first -> new Value());
  }

  Set<Value> operand(Routine routine, AbstractInsnNode user, int index) {
    Set<Value> values = new LinkedHashSet<>();
    for (AbstractInsnNode maker : routine.operandOf(user, index)) {
      if (typed.add(maker)) {
        resultOf(maker).addAll(keysOfClass(routine.classMadeBy(maker)));
      }
      values.addAll(resultOf(maker));
    }
    return values;
  }

  /** A value for objects of a declared class if their hash codes vary; else none. */
  Set<Value> keysOfClass(@Nullable Class<?> type) {
    return type != null && hashCodesVary(type) ? Set.of(key(type)) : Set.of();
  }

  private boolean hashCodesVary(Class<?> type) {
    if (OwnCode.isPlatform(type)) {
      return type.isEnum() || (type.isArray() && !OwnCode.isPlatform(type.getComponentType()));
    }
    boolean any = HashCodes.vary(type);
    if (!any && graph.own.has(type) && !type.isRecord()) {
      for (Class<?> kind : graph.kindsOf(type)) {
        any |= HashCodes.vary(kind);
      }
    }
    return any;
  }

  private Value key(Class<?> type) {
    Value key = keys.get(type);
    if (key == null) {
      key = new Value();
      keys.put(type, key);
      if (type.isArray()) {
        key.items.addAll(keysOfClass(type.getComponentType()));
      }
      key.keyClass = type;
    }
    return key;
  }

  /** What an instruction makes, or a routine returns. */
  private Set<Value> resultOf(Object maker) {
    return results.computeIfAbsent(maker, first -> new LinkedHashSet<>());
  }

  private Set<Value> in(Field field) {
    return fields.computeIfAbsent(field, first -> new LinkedHashSet<>());
  }

  private void seed(UnorderedTables.Table table) {
    Value value = new Value();
    value.isMap = table.origin().contains("Map");
    if (table.keys() == void.class) {
      boolean salted = table.origin().endsWith(".of");
      value.asTable(salted ? Value.Order.SALT : Value.Order.IDENTITY, table.origin());
    } else {
      value.asTable(Value.Order.HASH_CODES, table.origin());
      (value.isMap ? value.keys : value.items).add(key(table.keys()));
    }
    for (int i = 0; i < table.depth(); i++) {
      Value outer = new Value();
      outer.items.add(value);
      value = outer;
    }
    in(table.field()).add(value);
  }

  private void step(Routine routine, AbstractInsnNode at) {
    if (at instanceof FieldInsnNode access) {
      access(routine, access);
    } else if (at instanceof MethodInsnNode || at instanceof InvokeDynamicInsnNode) {
      invoke(routine, at);
    }
    switch (at.getOpcode()) {
      case Opcodes.CHECKCAST -> add(resultOf(at), operand(routine, at, 0));
      case Opcodes.AALOAD -> add(resultOf(at), Value.itemsOf(operand(routine, at, 0)));
      case Opcodes.AASTORE -> store(operand(routine, at, 0), operand(routine, at, 2));
      case Opcodes.ARETURN -> add(resultOf(routine), operand(routine, at, 0));
      case Opcodes.ANEWARRAY -> add(resultOf(at), Set.of(madeAt(at, "array")));
      case Opcodes.NEW -> add(resultOf(at), create(routine, at, ((TypeInsnNode) at).desc));
      default -> {}
    }
  }

  void store(Set<Value> into, Set<Value> items) {
    for (Value container : into) {
      if (container.keyClass == null) {
        add(container.items, items);
      }
    }
  }

  private Set<Value> create(Routine routine, AbstractInsnNode at, String name) {
    Class<?> type = routine.file.load(name);
    if (type == Object.class) {
      return Set.of(key(type));
    }
    return type == null ? Set.of() : containers.create(at, type);
  }

  private void access(Routine routine, FieldInsnNode at) {
    Field field = at.desc.length() > 1 ? routine.file.field(at) : null;
    if (field == null) {
      return;
    }
    if (!Routine.assignsField(at)) {
      add(resultOf(at), in(field));
      return;
    }
    Set<Value> values = operand(routine, at, at.getOpcode() == Opcodes.PUTFIELD ? 1 : 0);
    add(in(field), values);
    for (Value table : values) {
      if (table.order == Value.Order.HASH_CODES && graph.own.has(field.getDeclaringClass())) {
        Class<?> keyClass = ParsedClass.firstArgumentOf(field);
        add(table.isMap ? table.keys : table.items, keysOfClass(keyClass));
        table.hasStableKeys |= HashCodes.areStable(keyClass);
      }
    }
  }

  private void invoke(Routine routine, AbstractInsnNode at) {
    List<Set<Value>> arguments = new ArrayList<>();
    for (int i = 0; i < routine.operandsOf(at).size(); i++) {
      arguments.add(operand(routine, at, i));
    }
    Call call = Call.of(routine, at);
    if (call == null) {
      if (((InvokeDynamicInsnNode) at).name.startsWith("makeConcat")) {
        arguments.forEach(part -> traverse(routine, at, part));
      }
    } else if (call.isLambda()) {
      Value lambda = madeAt(at, "lambda");
      lambda.lambda = call;
      for (int i = 0; i < arguments.size(); i++) {
        if (lambda.captured.size() == i) {
          lambda.captured.add(new LinkedHashSet<>());
        }
        add(lambda.captured.get(i), arguments.get(i));
      }
      // A library that is given it calls it unseen, and it then has what it captured.
      apply(Set.of(lambda), List.of());
      add(resultOf(at), Set.of(lambda));
    } else {
      add(resultOf(at), call(call, arguments));
    }
  }

  private Set<Value> call(Call call, List<Set<Value>> arguments) {
    Set<Value> result = new LinkedHashSet<>();
    if (call.isLambda() && call.name().equals("<init>")) {
      result.addAll(create(call.from(), call.at(), call.owner()));
      arguments.add(0, new LinkedHashSet<>(result));
    }
    for (Routine target : graph.targetsOf(call)) {
      List<Routine.Parameter> parameters = target.parameters();
      for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
        add(resultOf(parameters.get(i)), arguments.get(i));
      }
      result.addAll(resultOf(target));
    }
    if (graph.own.resolve(call) == null) {
      result.addAll(containers.call(call, arguments));
      if (call.virtual() && !arguments.isEmpty()) {
        result.addAll(apply(arguments.get(0), arguments.subList(1, arguments.size())));
      }
    }
    return result;
  }

  /** Calls those of the values that are lambdas, and gives what they return. */
  Set<Value> apply(Set<Value> functions, List<Set<Value>> arguments) {
    Set<Value> result = new LinkedHashSet<>();
    for (Value function : List.copyOf(functions)) {
      Call lambda = function.lambda;
      if (lambda != null && running.add(function)) {
        List<Set<Value>> all = new ArrayList<>(function.captured);
        Type shape = (Type) lambda.factory().bsmArgs[2];
        for (int i = 0; i < shape.getArgumentCount(); i++) {
          all.add(i < arguments.size() ? arguments.get(i) : Set.of());
        }
        result.addAll(call(lambda, all));
        if (shape.getReturnType().getSort() == Type.OBJECT) {
          result.addAll(
              keysOfClass(lambda.from().file.load(shape.getReturnType().getInternalName())));
        }
        running.remove(function);
      }
    }
    return result;
  }
}
