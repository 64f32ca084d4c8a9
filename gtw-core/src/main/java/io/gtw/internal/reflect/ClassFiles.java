package io.gtw.internal.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** The one reader of class files. It gives the code of a loaded class as it was compiled. */
public final class ClassFiles {
  /** The low byte of the major version. */
  public static final int VERSION_BYTE = 7;

  private ClassFiles() {}

  /** A class's code, without frames or lines. With no file, it has no name and no members. */
  public static ClassNode parse(Class<?> type) {
    ClassNode node = new ClassNode();
    ClassReader reader = readerOf(type);
    if (reader != null) {
      reader.accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }
    return node;
  }

  /** Null if the class has no file. */
  public static @Nullable ClassReader readerOf(Class<?> type) {
    String path = "/".concat(Type.getInternalName(type)).concat(".class");
    try (InputStream file = type.getResourceAsStream(path)) {
      return file == null ? null : readerOf(file.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** ASM refuses versions that it does not know, though code is written as it ever was. */
  public static ClassReader readerOf(byte[] classFile) {
    byte[] known = classFile.clone();
    known[VERSION_BYTE] = (byte) Math.min(known[VERSION_BYTE], Opcodes.V17);
    return new ClassReader(known);
  }
}
