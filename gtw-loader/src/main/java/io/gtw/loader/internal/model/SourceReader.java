package io.gtw.loader.internal.model;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Reads a source file in whichever encoding an editor saved it. */
final class SourceReader {
  private static final int MAX_MEBIBYTES = 16;

  private SourceReader() {}

  static String read(Path file, Consumer<String> warnings) {
    byte[] bytes = bytes(file);
    Charset charset = apparentCharset(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(UTF_8)) {
        throw new InputException(file + " is not valid " + charset + " text", e);
      }
      warnings.accept(file + " is not UTF-8, so it is read as Latin-1 (Windows-1252)");
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(file + " is not a text file");
    }
    return text.replaceFirst("^(\uFEFF|\u00EF\u00BB\u00BF)+", "");
  }

  /** Goes by the byte-order mark, or else by the zeros around a first character that is ASCII. */
  private static Charset apparentCharset(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.matches("0000.*|....0000")) {
      return Charset.forName(head.startsWith("0000") ? "UTF-32BE" : "UTF-32LE");
    }
    if (head.matches("(fffe|..00).*")) {
      return UTF_16LE;
    }
    return head.matches("(feff|00).*") ? UTF_16BE : UTF_8;
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // A file's size is known at once, and that of a pipe only by reading it.
      int most = MAX_MEBIBYTES << 20;
      byte[] bytes = in.readNBytes(Files.size(file) > most ? 0 : most);
      if (in.read() >= 0) {
        throw new InputException(
            file + " is larger than " + MAX_MEBIBYTES + " MiB, the limit for a source file");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException("there is no file " + file, e);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }
}
