package io.gtw.internal.platform;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** Fills a file that no other can be renamed over, such as a mount point. */
final class InPlaceCopy {
  private static final long RETRY_NANOS = 5_000_000;

  private InPlaceCopy() {}

  /** Writers take turns: threads by the monitor, and processes by a lock on the file. */
  static synchronized void overwrite(Path target, Path source) throws IOException {
    try (var from = new RandomAccessFile(source.toFile(), "r");
        var to = new RandomAccessFile(target.toFile(), "rw")) {
      lock(to);
      long old = to.length();
      long length = from.length();
      try {
        // The part that needs new room goes first, so that a full disk spares the old bytes.
        copy(from, to, old, length);
        to.getFD().sync();
      } catch (IOException e) {
        to.setLength(old);
        throw e;
      }
      copy(from, to, 0, Math.min(old, length));
      to.setLength(length);
      to.getFD().sync();
    }
  }

  /** It polls, since an interrupt would close a file that waited for its lock. */
  private static void lock(RandomAccessFile file) {
    boolean interrupted = false;
    try {
      while (file.getChannel().tryLock(StalePartialFile.LOCKED_BYTE, 1, false) == null) {
        interrupted |= Thread.interrupted();
        LockSupport.parkNanos(RETRY_NANOS);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // The file system has no locks, or the host program holds this one.
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void copy(RandomAccessFile from, RandomAccessFile to, long start, long end)
      throws IOException {
    byte[] block = new byte[1 << 16];
    from.seek(start);
    to.seek(start);
    for (long at = start; at < end; at += block.length) {
      int length = (int) Math.min(block.length, end - at);
      from.readFully(block, 0, length);
      to.write(block, 0, length);
    }
  }
}
