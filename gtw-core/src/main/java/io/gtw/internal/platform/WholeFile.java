package io.gtw.internal.platform;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its place and then renamed, so that it is there whole or not at
 * all. A device or a pipe is written directly. It uses no channel, which an interrupt would close.
 */
public final class WholeFile implements AutoCloseable {
  private final Path target;
  private final @Nullable Path partial;
  private final FileOutputStream stream;
  private boolean kept;

  public WholeFile(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a directory");
    }
    boolean exists = Files.exists(path);
    boolean direct = isStream(path);
    if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    target = exists && !direct ? path.toRealPath() : path;
    partial = direct ? null : createBeside(target);
    stream = partial == null ? openDirectly(path) : new FileOutputStream(partial.toFile());
  }

  /** A standard stream that was opened anew would have an offset of its own, and be overwritten. */
  private static FileOutputStream openDirectly(Path path) throws IOException {
    return switch (path.toAbsolutePath().normalize().toString()) {
      case "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1" -> lasting(FileDescriptor.out);
      case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2" -> lasting(FileDescriptor.err);
      default -> new FileOutputStream(path.toFile(), true);
    };
  }

  private static FileOutputStream lasting(FileDescriptor descriptor) {
    return new FileOutputStream(descriptor) {
      @Override
      public void close() {}
    };
  }

  /** Whether it is a device or a pipe, and so is written directly. */
  public static boolean isStream(Path path) {
    return Files.exists(path)
        && !Files.isDirectory(path)
        && (!Files.isRegularFile(path) || isDescriptor(path));
  }

  /** Such as /dev/stdout, which may lead to a file that the shell has opened. */
  private static boolean isDescriptor(Path path) {
    String name = path.toAbsolutePath().normalize().toString();
    return name.startsWith("/dev/std") || name.startsWith("/dev/fd/") || name.startsWith("/proc/");
  }

  private static Path createBeside(Path target) throws IOException {
    for (int attempt = 0; ; attempt++) {
      String suffix = attempt == 0 ? ".partial" : "." + attempt + ".partial";
      try {
        return Files.createFile(target.resolveSibling(target.getFileName() + suffix));
      } catch (FileAlreadyExistsException e) {
        // Another run is writing it, or was killed; its file is not ours to touch.
      }
    }
  }

  public OutputStream stream() {
    return stream;
  }

  /** Where the file grows; null for a device or a pipe. */
  public @Nullable Path partial() {
    return partial;
  }

  /** Makes what has been written so far outlast a crash of the machine. */
  public void sync() throws IOException {
    if (partial != null) {
      stream.getFD().sync();
    }
  }

  /** Leaves what was written beside the file, should it never be committed. */
  public void keep() {
    kept = true;
  }

  /** Puts what was written in the file's place. */
  public void commit() throws IOException {
    if (partial != null) {
      stream.getFD().sync();
      stream.close();
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Drops what was written, unless it has been committed or is to be kept. */
  @Override
  public void close() {
    try {
      stream.close();
      if (partial != null && !kept) {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      // The file in its place is whole either way, and the failure that led here says more.
    }
  }

  /** The cause in a user's words. */
  public static String reasonFor(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        cause instanceof FileSystemException e ? e.getReason() : cause.getMessage());
  }
}
