package io.gtw.loader.internal.model;

import io.gtw.Model;
import io.gtw.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The classes that a model's code can reach, other than the JDK's and GTW's, found without
 * initialising any. A library that was on the program's class path is entered but not followed.
 */
public final class ReachableClasses {
  private static final int MOST_CLASSES = 2000;
  private static final Pattern REFLECTION =
      Pattern.compile(
          "java/lang/(Class\\.forName|ClassLoader\\.loadClass|reflect/Field\\.set"
              + "|invoke/MethodHandles\\$Lookup\\.findStatic).*|java/util/ServiceLoader\\..*");

  private final Class<?> model;
  private final List<Class<?>> gtw;
  private final Map<Class<?>, ClassReferences> files = new LinkedHashMap<>();
  private final Map<Class<?>, List<Field>> changeable = new LinkedHashMap<>();
  private boolean partial;

  ReachableClasses(ModelType type, Class<?> runner) {
    gtw = List.of(Model.class, runner);
    model = type.type();
    Set<String> assigned = new HashSet<>();
    Set<Class<?>> classes = closure(List.of(model));
    classes.forEach(each -> assigned.addAll(file(each).assigned));
    partial |= !callers(REFLECTION).isEmpty();
    for (Class<?> each : classes) {
      try {
        changeable.put(each, changeableOf(each, assigned));
      } catch (LinkageError | TypeNotPresentException e) {
        // A library may refer to another that is absent, in code that never runs.
        partial = true;
      }
    }
  }

  /** The static fields whose values, or what those refer to, could change. */
  List<Field> changeable() {
    return changeable.values().stream().flatMap(List::stream).toList();
  }

  /** Whether code may run, or a field be assigned, that no class file showed. */
  boolean isPartial() {
    return partial;
  }

  /** The classes that make a call, which is matched as owner, dot, name and descriptor. */
  public List<Class<?>> callers(Pattern call) {
    return files.keySet().stream()
        .filter(each -> file(each).calls.stream().anyMatch(call.asMatchPredicate()))
        .toList();
  }

  /** Whether a class came from the same source file, jar or directory as the model's. */
  public boolean isBesideModel(Class<?> type) {
    return type.getClassLoader() == model.getClassLoader()
        && ModelCodeSource.homeOf(type).equals(ModelCodeSource.homeOf(model));
  }

  /** Whether a class could start with other values if it were initialised before its time. */
  boolean startsFromState(Class<?> type) {
    return type != model
        && closure(loaded(type, file(type).classesOfInitialiser)).stream()
            .anyMatch(each -> each != type && !changeable.getOrDefault(each, List.of()).isEmpty());
  }

  private ClassReferences file(Class<?> type) {
    return files.computeIfAbsent(type, ClassReferences::new);
  }

  private Set<Class<?>> closure(List<Class<?>> roots) {
    Set<Class<?>> found = new LinkedHashSet<>(roots);
    Deque<Class<?>> work = new ArrayDeque<>(roots);
    while (!work.isEmpty() && found.size() < MOST_CLASSES) {
      Class<?> next = work.remove();
      partial |= !file(next).readable;
      if (isFollowed(next)) {
        loaded(next, file(next).classes).stream().filter(found::add).forEach(work::add);
      }
    }
    partial |= !work.isEmpty();
    return found;
  }

  private boolean isFollowed(Class<?> type) {
    return ModelCodeSource.isReloadable(type)
        || isBesideModel(type)
        || vendor(type).equals(vendor(model));
  }

  /** Such as {@code org.example}, which the modules of one program share. */
  private static String vendor(Class<?> type) {
    return type.getPackageName().replaceFirst("^([^.]*\\.[^.]*)\\..*", "$1");
  }

  private List<Field> changeableOf(Class<?> type, Set<String> assigned) {
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        boolean fixed =
            Modifier.isFinal(field.getModifiers()) || !assigned.contains(field.getName());
        boolean unmodifiable = file(type).unmodifiable.contains(field.getName());
        if (!fixed || !Immutability.holdsFor(field, unmodifiable)) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /** Code that needs an absent class cannot run, so that class is left out. */
  private List<Class<?>> loaded(Class<?> from, Set<String> names) {
    return names.stream()
        .filter(name -> !name.startsWith("java/") && !name.startsWith("["))
        .<Class<?>>flatMap(name -> Stream.ofNullable(Classes.load(from, name)))
        .filter(type -> !Classes.isJdk(type) && !isGtw(type))
        .toList();
  }

  /** Tests and fat jars may share a package or a jar with GTW, but not both. */
  private boolean isGtw(Class<?> type) {
    return type.getName().startsWith("io.gtw.")
        && gtw.stream().anyMatch(own -> own.getProtectionDomain() == type.getProtectionDomain());
  }
}
