package io.gtw.internal.checkpoint;

import io.gtw.internal.digest.Fingerprint;
import io.gtw.internal.reflect.Primitive;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The hashes that the format uses. */
public final class Checksums {
  /** Takes the bytes of a file, a block at a time. */
  public interface Blocks {
    void take(byte[] bytes, int from, int count) throws IOException;
  }

  private static final int BLOCK = 1 << 16;

  private Checksums() {}

  static long ofText(long start, String text) {
    long hash = Fingerprint.combine(start, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = Fingerprint.combine(hash, text.charAt(i));
    }
    return hash;
  }

  /** Adds a primitive's bits, with all NaNs alike; an enum's name; or anything else's text. */
  public static long ofLiteral(long start, @Nullable Object value) {
    Primitive primitive = value == null ? null : Primitive.find(value.getClass());
    if (value == null || primitive == null) {
      return ofText(
          start, value instanceof Enum<?> constant ? constant.name() : String.valueOf(value));
    }
    boolean nan = value instanceof Number number && Double.isNaN(number.doubleValue());
    return Fingerprint.combine(start, nan ? -1 : primitive.bits(value));
  }

  /** The first 64 bits of a file's SHA-256. */
  public static long ofFile(Path path) throws IOException {
    try (RandomAccessFile file = open(path)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      eachBlock(file, file.length(), digest::update);
      return ByteBuffer.wrap(digest.digest()).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The CRC-32C of a file's first bytes. */
  public static int ofStart(RandomAccessFile file, long length) throws IOException {
    CRC32C checksum = new CRC32C();
    eachBlock(file, length, checksum::update);
    return (int) checksum.getValue();
  }

  /** Opens no channel, which an interrupt would close, but fails with the exceptions of one. */
  public static RandomAccessFile open(Path path) throws IOException {
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    if (!Files.isRegularFile(path)) {
      throw new IOException(Files.isDirectory(path) ? "it is a directory" : "it is not a file");
    }
    return new RandomAccessFile(path.toFile(), "r");
  }

  /** Shows a consumer a file's first bytes. */
  public static void eachBlock(RandomAccessFile file, long length, Blocks each) throws IOException {
    byte[] block = new byte[BLOCK];
    file.seek(0);
    for (long left = length; left > 0; left -= BLOCK) {
      int size = (int) Math.min(left, BLOCK);
      file.readFully(block, 0, size);
      each.take(block, 0, size);
    }
  }
}
