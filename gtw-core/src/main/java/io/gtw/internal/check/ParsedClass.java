package io.gtw.internal.check;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.ClassFiles;
import io.gtw.internal.reflect.Classes;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The instructions of one class's methods, parsed once and shared by all runs. */
final class ParsedClass {
  private static final ClassValue<ParsedClass> OF_CLASS = new ClassCache<>(ParsedClass::new);

  final Class<?> type;
  private final Map<String, Routine> routines = new LinkedHashMap<>();
  private final Map<String, String> signatures = new HashMap<>();
  private final Map<String, Optional<Class<?>>> loaded = new ConcurrentHashMap<>();
  private final Map<String, Optional<Field>> fields = new ConcurrentHashMap<>();

  private ParsedClass(Class<?> type) {
    this.type = type;
    ClassNode node;
    try {
      node = ClassFiles.parse(type);
    } catch (UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return;
    }
    for (MethodNode method : node.methods) {
      if (method.instructions.size() > 0) {
        routines.put(method.name + method.desc, new Routine(this, method));
      }
    }
    for (FieldNode field : node.fields) {
      if (field.signature != null) {
        signatures.put(field.name, field.signature);
      }
    }
  }

  static ParsedClass of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** The methods that have code. There are none if the class file cannot be read. */
  Collection<Routine> routines() {
    return routines.values();
  }

  @Nullable Routine routine(String name, String descriptor) {
    return routines.get(name + descriptor);
  }

  /** A class that this one names. It is not initialised. */
  @Nullable Class<?> load(String internalName) {
    return loaded
        .computeIfAbsent(internalName, name -> Optional.ofNullable(Classes.load(type, name)))
        .orElse(null);
  }

  /** The field that one of this class's instructions names. */
  @Nullable Field field(FieldInsnNode access) {
    return fields
        .computeIfAbsent(
            access.owner + "." + access.name,
            key -> Optional.ofNullable(declaration(load(access.owner), access.name)))
        .orElse(null);
  }

  private static @Nullable Field declaration(@Nullable Class<?> owner, String name) {
    if (owner == null) {
      return null;
    }
    for (Field field : owner.getDeclaredFields()) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    for (Class<?> face : owner.getInterfaces()) {
      Field constant = declaration(face, name);
      if (constant != null) {
        return constant;
      }
    }
    return declaration(owner.getSuperclass(), name);
  }

  /** The first type argument of a field, such as the class of a map's keys. */
  static @Nullable Class<?> firstArgumentOf(Field field) {
    ParsedClass file = of(field.getDeclaringClass());
    String signature = file.signatures.getOrDefault(field.getName(), "");
    int open = signature.indexOf('<');
    return open >= 0 && signature.charAt(open + 1) == 'L'
        ? file.load(signature.substring(open + 2).split("[;<]", 2)[0])
        : null;
  }

  /** As the modeller knows it: a lambda or an anonymous class goes by the class around it. */
  static String nameOf(Class<?> type) {
    String name = type.getName();
    int lambda = name.indexOf(Classes.LAMBDA_MARK);
    name = name.substring(name.lastIndexOf('.') + 1, lambda < 0 ? name.length() : lambda);
    name = name.replaceAll("(\\$\\d+)+$", "");
    return name.substring(name.lastIndexOf('$') + 1).replaceFirst("^\\d+", "");
  }

  static String nameOf(Field field) {
    return nameOf(field.getDeclaringClass()) + "." + field.getName().replace("val$", "");
  }
}
