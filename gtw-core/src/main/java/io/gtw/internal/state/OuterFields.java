package io.gtw.internal.state;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * An inner class has a field for its outer instance. Newer compilers leave it out if no code reads
 * it, so it must then count for nothing where it exists.
 */
public final class OuterFields {
  /** Stands for any field, if some code could not be read. */
  private static final String ANY = "*";

  /** The outer fields that the classes of one nest read, each as owner.name. */
  private static final ClassValue<Set<String>> READ_IN_NEST =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> host) {
          Set<String> read = new HashSet<>();
          for (Class<?> member : host.getNestMembers()) {
            scan(member, read);
          }
          return read;
        }
      };

  private OuterFields() {}

  public static boolean isOne(Field field) {
    return field.isSynthetic()
        && field.getName().startsWith("this$")
        && !Mutability.isJdk(field.getDeclaringClass());
  }

  public static boolean isUnread(Field field) {
    Class<?> owner = field.getDeclaringClass();
    // A class from before Java 11 does not know its nest; and no compiler drops what is serialised.
    if (owner.getNestHost() == owner || Serializable.class.isAssignableFrom(owner)) {
      return false;
    }
    Set<String> read = READ_IN_NEST.get(owner.getNestHost());
    return !read.contains(ANY)
        && !read.contains(Type.getInternalName(owner) + "." + field.getName());
  }

  private static void scan(Class<?> type, Set<String> read) {
    MethodVisitor code =
        new MethodVisitor(Opcodes.ASM9) {
          @Override
          public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (opcode == Opcodes.GETFIELD && name.startsWith("this$")) {
              read.add(owner + "." + name);
            }
          }
        };
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return code;
          }
        };
    try {
      if (!ClassFiles.read(type, methods)) {
        read.add(ANY);
      }
    } catch (IOException | IllegalArgumentException e) {
      read.add(ANY);
    }
  }
}
