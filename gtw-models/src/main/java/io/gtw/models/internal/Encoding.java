package io.gtw.models.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a text file is encoded, as far as its first bytes tell. */
enum Encoding {
  UTF_32LE("UTF-32LE"),
  UTF_32BE("UTF-32BE"),
  UTF_16LE("UTF-16LE"),
  UTF_16BE("UTF-16BE"),
  /** UTF-8 or a code page. The bytes are read as they are, and each line is judged alone. */
  EIGHT_BIT("ISO-8859-1");

  static final int HEAD_BYTES = 4;
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern XML_DECLARATION =
      Pattern.compile(
          "<\\?xml[^>]{1,80}encoding\\s*=\\s*[\"'](?!(?i)utf|us-ascii)(\\p{Alnum}[\\w.-]*)");
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char UNKNOWN = 0xfffd;

  private final String charset;

  Encoding(String charset) {
    this.charset = charset;
  }

  /** Looks for a byte-order mark, or an ASCII character padded with zeros. Consumes nothing. */
  static Encoding detect(PushbackInputStream bytes) throws IOException {
    byte[] head = bytes.readNBytes(HEAD_BYTES);
    bytes.unread(head);
    for (Encoding encoding : values()) {
      String text = new String(head, encoding.charset());
      // The UTF-32 decoders drop their mark, and leave nothing.
      if (text.isEmpty() || text.charAt(0) == BYTE_ORDER_MARK || text.charAt(0) < 0x80) {
        return encoding;
      }
    }
    return EIGHT_BIT;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  /** The code page of lines that are not UTF-8: Windows-1252, unless XML declares another. */
  static Charset codePage(String firstLine) {
    Matcher declaration = XML_DECLARATION.matcher(firstLine);
    boolean declared = declaration.lookingAt() && Charset.isSupported(declaration.group(1));
    return declared ? Charset.forName(declaration.group(1)) : WINDOWS_1252;
  }

  /** Completes the decoding of a line. Any line may begin with a mark, if files were joined. */
  String finish(String line, Charset codePage) {
    String text =
        this == EIGHT_BIT && !isAscii(line) ? decode(line.getBytes(ISO_8859_1), codePage) : line;
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static boolean isAscii(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static String decode(byte[] bytes, Charset codePage) {
    String unicode = new String(bytes, UTF_8);
    if (Arrays.equals(unicode.getBytes(UTF_8), bytes)) {
      return unicode;
    }
    if (!codePage.equals(WINDOWS_1252)) {
      return new String(bytes, codePage);
    }
    char[] legacy = new String(bytes, WINDOWS_1252).toCharArray();
    for (int i = 0; i < legacy.length; i++) {
      // Five bytes have no character here, and names that differ in them must stay different.
      if (legacy[i] == UNKNOWN) {
        legacy[i] = (char) Byte.toUnsignedInt(bytes[i]);
      }
    }
    return new String(legacy);
  }
}
