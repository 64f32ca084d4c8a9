package io.gtw.internal.platform;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partial file whose run has ended. Names are used again, so one is removed only while it stands
 * for the very file that was found.
 */
public record StalePartialFile(Path path, List<?> stamp) {
  /** It lies past all data, so that the lock hinders no reader where locks are mandatory. */
  static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  /** Shows to others that a file is no leftover, until it is closed or its process dies. */
  static void markInUse(FileOutputStream file) {
    try {
      file.getChannel().tryLock(LOCKED_BYTE, 1, false);
    } catch (IOException | OverlappingFileLockException e) {
      // Some network file systems have no locks, which is no reason not to run.
    }
  }

  /** Null if there is no such file, or a run is writing it. */
  public static @Nullable StalePartialFile at(Path path) {
    try {
      StalePartialFile found = new StalePartialFile(path, stampOf(path));
      return Files.isRegularFile(path) && !isInUse(path) ? found : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static boolean isInUse(Path path) throws IOException {
    try (var file = new FileInputStream(path.toFile())) {
      try {
        return file.getChannel().tryLock(LOCKED_BYTE, 1, true) == null;
      } catch (OverlappingFileLockException inThisProcess) {
        return true;
      } catch (IOException noLocks) {
        return false;
      }
    }
  }

  public void delete() {
    try {
      if (stamp.equals(stampOf(path))) {
        Files.delete(path);
      }
    } catch (IOException e) {
      // It does no harm where it is.
    }
  }

  public void moveTo(Path place) {
    try {
      if (stamp.equals(stampOf(path))) {
        Files.move(path, place, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // It does no harm where it is.
    }
  }

  private static List<?> stampOf(Path path) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    return Arrays.asList(file.fileKey(), file.size(), file.lastModifiedTime());
  }
}
