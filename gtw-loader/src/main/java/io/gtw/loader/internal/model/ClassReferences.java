package io.gtw.loader.internal.model;

import io.gtw.internal.reflect.ClassFiles;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a class's code names, calls and assigns. No run calls {@code main}, which is left out. */
final class ClassReferences {
  private static final Pattern UNMODIFIABLE =
      Pattern.compile("java/util/(List|Set|Map)\\.(of|ofEntries|copyOf)");

  /** The internal names of the classes that it refers to, and that its initialiser does. */
  final Set<String> classes = new TreeSet<>();

  final Set<String> classesOfInitialiser = new TreeSet<>();

  /** Each as owner, dot, name and descriptor. */
  final Set<String> calls = new HashSet<>();

  /** The names of the static fields that it assigns, other than its own while it initialises. */
  final Set<String> assigned = new HashSet<>();

  /** Its static fields that start as the result of {@code List.of} or the like. */
  final Set<String> unmodifiable = new HashSet<>();

  boolean readable;

  ClassReferences(Class<?> type) {
    ClassNode file;
    try {
      file = ClassFiles.parse(type);
    } catch (UncheckedIOException | IllegalArgumentException e) {
      return;
    }
    readable = file.name != null;
    if (readable) {
      classes.add(file.superName);
      classes.addAll(file.interfaces);
      file.fields.forEach(field -> addClass(Type.getType(field.desc), classes));
      file.methods.stream().filter(each -> !isMain(each)).forEach(each -> scan(file.name, each));
      classes.addAll(classesOfInitialiser);
    }
  }

  private void scan(String owner, MethodNode method) {
    boolean initialiser = method.name.equals("<clinit>");
    Set<String> named = initialiser ? classesOfInitialiser : classes;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        named.add(call.owner);
        calls.add(call.owner + "." + call.name + call.desc);
      } else if (instruction instanceof FieldInsnNode field) {
        named.add(field.owner);
        if (field.getOpcode() == Opcodes.PUTSTATIC) {
          addAssignment(field, initialiser && field.owner.equals(owner));
        }
      } else if (instruction instanceof LdcInsnNode load && load.cst instanceof Type type) {
        addClass(type, named);
      } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
        for (Object argument : lambda.bsmArgs) {
          if (argument instanceof Handle body) {
            named.add(body.getOwner());
            calls.add(body.getOwner() + "." + body.getName() + body.getDesc());
          }
        }
      }
    }
  }

  /** If the value could also arrive by a jump, a label stands between the call and the field. */
  private void addAssignment(FieldInsnNode field, boolean initial) {
    if (!initial) {
      assigned.add(field.name);
    } else if (field.getPrevious() instanceof MethodInsnNode call
        && UNMODIFIABLE.matcher(call.owner + "." + call.name).matches()) {
      unmodifiable.add(field.name);
    }
  }

  private static void addClass(Type type, Set<String> names) {
    if (type.getSort() == Type.OBJECT) {
      names.add(type.getInternalName());
    }
  }

  private static boolean isMain(MethodNode method) {
    return (method.name + method.desc).equals("main([Ljava/lang/String;)V")
        || method.name.startsWith("lambda$main$");
  }
}
