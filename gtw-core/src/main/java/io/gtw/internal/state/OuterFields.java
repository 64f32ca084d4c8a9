package io.gtw.internal.state;

import io.gtw.internal.reflect.ClassCache;
import io.gtw.internal.reflect.ClassFiles;
import io.gtw.internal.reflect.Classes;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * An inner class has a field for its outer instance. Newer compilers leave it out if no code reads
 * it, so it must then count for nothing where it exists.
 */
final class OuterFields {
  /** Stands for any field, if some code could not be read. */
  private static final String ANY = "*";

  /** The outer fields that the classes of one nest read, each as owner.name. */
  private static final ClassValue<Set<String>> READ_IN_NEST =
      new ClassCache<>(OuterFields::readInNest);

  private OuterFields() {}

  static boolean isOne(Field field) {
    return field.isSynthetic()
        && field.getName().startsWith("this$")
        && !Classes.isJdk(field.getDeclaringClass());
  }

  static boolean isUnread(Field field) {
    Class<?> owner = field.getDeclaringClass();
    // A class from before Java 11 does not know its nest; and no compiler drops what is serialised.
    if (owner.getNestHost() == owner || Serializable.class.isAssignableFrom(owner)) {
      return false;
    }
    Set<String> read = READ_IN_NEST.get(owner.getNestHost());
    return !read.contains(ANY)
        && !read.contains(Type.getInternalName(owner) + "." + field.getName());
  }

  private static Set<String> readInNest(Class<?> host) {
    Set<String> read = new HashSet<>();
    try {
      for (Class<?> member : host.getNestMembers()) {
        ClassNode node = ClassFiles.parse(member);
        if (node.name == null) {
          return Set.of(ANY);
        }
        for (MethodNode method : node.methods) {
          for (AbstractInsnNode at : method.instructions) {
            if (at instanceof FieldInsnNode access
                && access.getOpcode() == Opcodes.GETFIELD
                && access.name.startsWith("this$")) {
              read.add(access.owner + "." + access.name);
            }
          }
        }
      }
    } catch (UncheckedIOException | IllegalArgumentException e) {
      return Set.of(ANY);
    }
    return read;
  }
}
