package io.gtw.internal.state;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads the code of a loaded class, as it was compiled. */
public final class ClassFiles {
  /** The low byte of the major version. */
  public static final int VERSION_BYTE = 7;

  private ClassFiles() {}

  /** Shows a visitor a class's file, without its frames or lines. Says whether it has a file. */
  public static boolean read(Class<?> type, ClassVisitor visitor) throws IOException {
    String path = "/".concat(Type.getInternalName(type)).concat(".class");
    try (InputStream file = type.getResourceAsStream(path)) {
      if (file != null) {
        readerOf(file.readAllBytes())
            .accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      }
      return file != null;
    }
  }

  /** ASM refuses versions that it does not know, though code is written as it ever was. */
  public static ClassReader readerOf(byte[] classFile) {
    byte[] known = classFile.clone();
    known[VERSION_BYTE] = (byte) Math.min(known[VERSION_BYTE], Opcodes.V17);
    return new ClassReader(known);
  }
}
