package io.gtw.internal.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.internal.reflect.Classes;
import io.gtw.internal.reflect.Primitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;

/**
 * The classes of a model: all that its code can reach from the objects met, method by method. They
 * are the only ones that a checkpoint may name, and none of them may change before it resumes.
 */
public final class ModelClasses {
  /** The classes of package io.gtw, with their nested ones, whose objects can be state. */
  private static final Pattern STATE_OF_GTW =
      Pattern.compile(
          "io\\.gtw\\.((process|submodel)\\.\\w+|Counter|Tally|Histogram|TimeAverage|Series"
              + "|Statistic|GrowingCells|Logged\\w+|EntryChain|EventTimer|EventHandle|Policy"
              + "|RandomStream|LogicalProcess|Mode|Pool|Saving|StopReason)(\\$.*)?");

  private static final String BUILT_IN = "io.gtw.models.";
  private static final String RELEASED_HASHES = "/META-INF/gtw/released-hashes";

  /** The final static fields that the code reads, for a caller to take away. */
  final Queue<Field> constants = new ArrayDeque<>();

  /** Likewise the model's static fields that are not final. */
  final Queue<Field> variables = new ArrayDeque<>();

  private final Map<String, Class<?>> byName = new HashMap<>();
  private final Set<Class<?>> met = new HashSet<>();
  private final Set<Field> read = new HashSet<>();
  private final Map<Class<?>, Set<MethodCode>> reached = new HashMap<>();
  private final Queue<Runnable> work = new ArrayDeque<>();

  /** Takes in a class whose objects the model may have. */
  public void meet(Class<?> type) {
    if (!met.contains(type)) {
      know(type);
      while (!work.isEmpty()) {
        work.remove().run();
      }
    }
  }

  /** For each class, a hash of its fields and of the methods that can be reached. */
  public Map<String, Long> hashes() {
    Map<String, Long> hashes = new TreeMap<>();
    reached.forEach(
        (type, methods) -> {
          ClassCode code = ClassCode.of(type);
          long hash = methods.stream().mapToLong(code::hashOf).distinct().sum();
          if (met.contains(type)) {
            hash += code.fields.stream().mapToLong(field -> Checksums.ofText(0, field)).sum();
          }
          hashes.put(type.getName(), asReleased(type, hash));
        });
    return hashes;
  }

  /**
   * Lets a built-in model's class keep its released hash through a change that alters no run. A
   * table beside the models has lines of a class, today's hash and the released one. Any further
   * change gives a hash that is in no line, and so refuses older checkpoints until somebody vouches
   * for it.
   */
  private static long asReleased(Class<?> type, long hash) {
    if (!type.getName().startsWith(BUILT_IN)) {
      return hash;
    }
    String start = "%s %016x ".formatted(type.getName(), hash);
    try (InputStream table = type.getResourceAsStream(RELEASED_HASHES)) {
      return (table == null ? "" : new String(table.readAllBytes(), UTF_8))
          .lines()
          .filter(line -> line.startsWith(start))
          .map(line -> Long.parseUnsignedLong(line.substring(start.length()), 16))
          .findFirst()
          .orElse(hash);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean anyMatch(Predicate<Class<?>> test) {
    return byName.values().stream().anyMatch(test);
  }

  /** The class of a name, as {@link Class#getName} gives it; null if it is not the model's. */
  @Nullable Class<?> named(String name) {
    int dimensions = name.lastIndexOf('[') + 1;
    if (dimensions > 0) {
      char tag = name.charAt(dimensions);
      Class<?> type =
          tag == 'L'
              ? named(name.substring(dimensions + 1, name.length() - 1))
              : Primitive.tagged(tag).type;
      for (int i = 0; i < dimensions && type != null; i++) {
        type = type.arrayType();
      }
      return type;
    }
    Class<?> own = byName.get(name);
    if (own == null && (name.startsWith("java.") || STATE_OF_GTW.matcher(name).matches())) {
      return Classes.load(ModelClasses.class, name);
    }
    return own;
  }

  private static boolean isModel(@Nullable Class<?> type) {
    return type != null && !Classes.isJdk(type) && !Classes.isGtw(type);
  }

  private void know(@Nullable Class<?> type) {
    if (type == null || !met.add(type)) {
      return;
    }
    if (type.isArray()) {
      know(type.getComponentType());
    } else if (isModel(type)) {
      work.add(() -> study(type));
    }
  }

  private void study(Class<?> type) {
    if (LambdaForms.isLambda(type)) {
      LambdaForms.siteOf(type).ifPresent(site -> follow(LambdaForms.hostOf(type), site.body()));
      return;
    }
    enter(type);
    know(type.getSuperclass());
    Arrays.stream(type.getInterfaces()).forEach(this::know);
    if (type.isEnum()) {
      Arrays.stream(type.getDeclaredFields())
          .filter(Field::isEnumConstant)
          .forEach(constant -> readStatic(type, constant.getName()));
    }
    if (type.isSealed()) {
      Arrays.stream(type.getPermittedSubclasses()).forEach(this::know);
    }
    ClassCode.of(type)
        .methods
        .forEach(
            (key, method) -> {
              if (!method.isStatic() && !method.isSynthetic()) {
                reach(type, key);
              }
            });
  }

  private void follow(Class<?> host, Handle body) {
    enter(host);
    reach(Classes.load(host, body.getOwner()), body.getName() + body.getDesc());
  }

  private Set<MethodCode> enter(Class<?> type) {
    byName.putIfAbsent(type.getName(), type);
    return reached.computeIfAbsent(type, first -> new HashSet<>());
  }

  private void reach(@Nullable Class<?> from, String key) {
    for (Class<?> type = from; type != null && isModel(type); type = type.getSuperclass()) {
      MethodCode method = ClassCode.of(type).methods.get(key);
      if (method != null) {
        Class<?> owner = type;
        if (enter(owner).add(method)) {
          work.add(() -> scan(owner, method));
        }
        return;
      }
    }
  }

  private void scan(Class<?> owner, MethodCode method) {
    for (Type type : method.types) {
      Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
      if (element.getSort() == Type.OBJECT) {
        know(Classes.load(owner, element.getInternalName()));
      }
    }
    method.calls.forEach(call -> reach(Classes.load(owner, call.owner()), call.name()));
    method.staticFields.forEach(
        field -> readStatic(Classes.load(owner, field.owner()), field.name()));
  }

  private void readStatic(@Nullable Class<?> type, String name) {
    if (type == null) {
      return;
    }
    try {
      Field field = type.getDeclaredField(name);
      if (isModel(type)) {
        reach(type, "<clinit>()V");
      }
      if (Modifier.isFinal(field.getModifiers()) && read.add(field)) {
        constants.add(field);
      } else if (isModel(type) && read.add(field)) {
        variables.add(field);
      }
    } catch (NoSuchFieldException inherited) {
      readStatic(type.getSuperclass(), name);
      Arrays.stream(type.getInterfaces()).forEach(each -> readStatic(each, name));
    } catch (LinkageError e) {
      // A library may refer to another that is absent, in code that never runs.
    }
  }
}
