package io.gtw.internal.platform;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its place and then renamed, so that it is there whole or not at
 * all. A device or a pipe is written directly. It writes through no channel, which an interrupt
 * would close. One thread owns it, and any number may be open for the same place.
 */
public final class WholeFile implements AutoCloseable {
  private static final int MOST_LINKS = 40;

  private final Path target;

  /** What the names of the partial and the failed file begin with. */
  private final Path stem;

  private final @Nullable Path partial;
  private final FileOutputStream stream;

  /** Where the bytes have come to rest. The partial name may be another run's from then on. */
  private @Nullable Path settled;

  private boolean kept;

  public WholeFile(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a directory");
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    target = pastLinks(path);
    if (isStream(path)) {
      stem = target;
      partial = null;
      stream = openDirectly(target);
      return;
    }
    if (Files.isSymbolicLink(target)) {
      throw new IOException("its links lead round in a circle");
    }
    stem = Files.exists(target) && !Files.isWritable(folderOf(target)) ? temporary(target) : target;
    partial = createBeside(stem);
    stream = new FileOutputStream(partial.toFile());
    StalePartialFile.markInUse(stream);
    inheritPermissions(partial);
  }

  /** A container may be given one file to write, in a directory that is closed to it. */
  private static Path temporary(Path target) {
    String name = "gtw-%08x-%s".formatted(placeOf(target).hashCode(), target.getFileName());
    return Path.of(System.getProperty("java.io.tmpdir"), name);
  }

  /** Follows links, whether or not they lead anywhere, but not those of a descriptor. */
  private static Path pastLinks(Path path) {
    Path at = path;
    try {
      for (int i = 0; i < MOST_LINKS && !isDescriptor(at) && Files.isSymbolicLink(at); i++) {
        at = at.resolveSibling(Files.readSymbolicLink(at));
      }
    } catch (IOException e) {
      // The link has just gone, so its name is the place.
    }
    return at;
  }

  /** The one name of the file that a path leads to, whether or not it is there yet. */
  public static Path placeOf(Path path) {
    Path end = pastLinks(path).toAbsolutePath();
    try {
      return Files.exists(end)
          ? end.toRealPath()
          : folderOf(end).toRealPath().resolve(end.getFileName());
    } catch (IOException e) {
      return end.normalize();
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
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

  /** Throws if a file could not be written, and leaves it as it is. A stream is not opened. */
  public static void tryWriting(Path file) throws IOException {
    if (!isStream(file)) {
      new WholeFile(file).close();
    }
  }

  /** Whether it is a device or a pipe, and so is written directly. */
  public static boolean isStream(Path path) {
    return Files.exists(path)
        && !Files.isDirectory(path)
        && (!Files.isRegularFile(path) || isDescriptor(pastLinks(path)));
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

  /** Where {@link #setAside} puts it. Each file has one such place, so they cannot pile up. */
  public Path failed() {
    return stem.resolveSibling(stem.getFileName() + ".failed");
  }

  /** Makes what has been written so far outlast a crash of the machine. */
  public void sync() throws IOException {
    if (partial != null) {
      stream.getFD().sync();
      syncFolderOf(partial);
    }
  }

  /** Leaves what was written under its partial name, should it never be committed. */
  public void keep() {
    kept = true;
  }

  /**
   * Puts what was written in the file's place, where it outlasts a crash of the machine.
   *
   * @throws IOException saying where it is, if it is whole but cannot be put there
   */
  public void commit() throws IOException {
    if (partial == null) {
      return;
    }
    stream.getFD().sync();
    stream.close();
    try {
      replaceTargetWith(partial);
    } catch (IOException e) {
      Path place = setAside();
      throw new IOException(
          reasonFor(e) + (place == null ? "" : ". All that it should hold is in " + place), e);
    }
  }

  private void replaceTargetWith(Path whole) throws IOException {
    inheritPermissions(whole);
    try {
      Files.move(whole, target, StandardCopyOption.ATOMIC_MOVE);
      settled = target;
      syncFolderOf(target);
    } catch (IOException refusal) {
      if (!Files.isRegularFile(target) || !Files.exists(whole)) {
        throw refusal;
      }
      InPlaceCopy.overwrite(target, whole);
      kept = false;
      close();
      settled = target;
    }
  }

  /**
   * Saves what was written, and leaves the file in its place as it is.
   *
   * @return where it is; null for a device or a pipe, or if it had been settled before or is lost
   */
  public @Nullable Path setAside() {
    if (partial == null || settled != null) {
      return null;
    }
    settled = partial;
    try {
      stream.close();
      if (!kept) {
        settled = Files.move(partial, failed(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // It stays under its partial name.
    }
    return Files.exists(settled) ? settled : null;
  }

  /** Drops what was written, unless it has been committed or set aside, or is to be kept. */
  @Override
  public void close() {
    try {
      stream.close();
      if (partial != null && settled == null && !kept) {
        settled = partial;
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      // The file in its place is whole either way, and the failure that led here says more.
    }
  }

  private void inheritPermissions(Path heir) {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (old != null) {
        Files.setPosixFilePermissions(heir, old.readAttributes().permissions());
      }
    } catch (IOException e) {
      // There is no old file, or the file system gives all files the same permissions.
    }
  }

  /** Only a channel can do this, so an interrupt is held back meanwhile. */
  private static void syncFolderOf(Path file) {
    boolean interrupted = Thread.interrupted();
    try (FileChannel folder = FileChannel.open(folderOf(file))) {
      folder.force(true);
    } catch (ClosedByInterruptException e) {
      syncFolderOf(file);
    } catch (IOException e) {
      // Not every system can open or sync a directory.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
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
