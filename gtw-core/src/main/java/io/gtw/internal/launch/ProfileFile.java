package io.gtw.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.gtw.internal.partition.Traffic;
import io.gtw.internal.platform.WholeFile;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The saved measurements of a pilot run. Its last line shows that the file is whole.
 *
 * <pre>
 * gtw-profile 1
 * lps COUNT
 * load LP AMOUNT          any number of these two
 * link FROM TO AMOUNT
 * end
 * </pre>
 */
public final class ProfileFile {
  private static final String MAGIC = "gtw-profile";
  private static final int FORMAT = 1;
  private static final int MAX_LINE = 10_000;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d*+)?(e[-+]?\\d++)?");
  private static final String REMEDY = "; delete it or name another file, to measure anew";

  private final Path path;
  private final Reader text;
  private int line;
  private int previous;

  private ProfileFile(Path path, Reader text) {
    this.path = path;
    this.text = text;
  }

  static void write(Traffic traffic, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write(MAGIC + " " + FORMAT + "\nlps " + traffic.lps() + "\n");
    for (int lp = 0; lp < traffic.lps(); lp++) {
      out.write("load " + lp + " " + traffic.load(lp) + "\n");
    }
    for (int i = 0; i < traffic.links(); i++) {
      out.write("link " + traffic.from(i) + " " + traffic.to(i) + " " + traffic.amount(i) + "\n");
    }
    out.write("end\n");
    out.flush();
  }

  public static Traffic read(Path path, int lps) {
    try (var bytes = new PushbackInputStream(Files.newInputStream(path), 2)) {
      var text = new BufferedReader(new InputStreamReader(bytes, charsetOf(bytes)));
      return new ProfileFile(path, text).traffic(lps);
    } catch (IOException e) {
      throw new BadInput("cannot read " + path + ": " + WholeFile.reasonFor(e), e);
    }
  }

  /** UTF-16 shows in a byte-order mark, or in the zero beside the first character. */
  private static Charset charsetOf(PushbackInputStream bytes) throws IOException {
    byte[] head = bytes.readNBytes(2);
    bytes.unread(head);
    if (head.length == 2 && (head[0] == 0 || head[0] == (byte) 0xfe)) {
      return UTF_16BE;
    }
    return head.length == 2 && (head[1] == 0 || head[0] == (byte) 0xff) ? UTF_16LE : UTF_8;
  }

  private Traffic traffic(int lps) throws IOException {
    header(lps);
    var traffic = new Traffic(lps);
    for (List<String> words = next(); !is(words, "end", 0); words = next()) {
      try {
        if (is(words, "link", 3)) {
          traffic.add(whole(words.get(1)), whole(words.get(2)), amount(words.get(3)));
        } else if (is(words, "load", 2)) {
          traffic.setLoad(whole(words.get(1)), amount(words.get(2)));
        } else {
          throw unexpected(words, "load LP AMOUNT, link FROM TO AMOUNT or end");
        }
      } catch (IllegalArgumentException e) {
        throw fault(String.valueOf(e.getMessage()));
      }
    }
    List<String> more = next();
    if (!more.isEmpty()) {
      throw unexpected(more, "nothing after end");
    }
    return traffic;
  }

  private void header(int lps) throws IOException {
    List<String> words = next();
    if (!is(words, MAGIC, 1)) {
      throw fault(
          "this is no profile, which would start with \"%s %s\"; to save one, name a new file"
              .formatted(MAGIC, FORMAT));
    }
    if (whole(words.get(1)) != FORMAT) {
      throw fault(
          "the profile has format %s, but this version of GTW reads format %s%s"
              .formatted(words.get(1), FORMAT, REMEDY));
    }
    words = next();
    if (!is(words, "lps", 1)) {
      throw unexpected(words, "lps COUNT");
    }
    if (whole(words.get(1)) != lps) {
      throw fault(
          "the profile is of %s LPs, but the model has %s%s".formatted(words.get(1), lps, REMEDY));
    }
  }

  private static boolean is(List<String> words, String keyword, int values) {
    return words.size() == values + 1 && words.get(0).equals(keyword);
  }

  private int whole(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw unexpected(List.of(word), "a whole number up to " + Integer.MAX_VALUE);
    }
  }

  private double amount(String word) {
    if (!NUMBER.matcher(word).matches()) {
      throw unexpected(List.of(word), "a number such as 12 or 0.5");
    }
    return Double.parseDouble(word);
  }

  /** The words of the next line that has any, in lower case; none at the end of the file. */
  private List<String> next() throws IOException {
    List<String> words = new ArrayList<>();
    while (words.isEmpty() && previous >= 0) {
      line++;
      readLine(words);
    }
    return words;
  }

  private void readLine(List<String> words) throws IOException {
    var word = new StringBuilder();
    boolean inComment = false;
    for (int length = 0; length <= MAX_LINE; length++) {
      int c = text.read();
      c = c == '\n' && previous == '\r' ? text.read() : c;
      previous = c;
      inComment |= c == '#';
      if (!inComment && c > ' ' && c != BYTE_ORDER_MARK && !Character.isSpaceChar(c)) {
        word.append((char) c);
      } else if (!word.isEmpty()) {
        words.add(word.toString().toLowerCase(Locale.ROOT));
        word.setLength(0);
      }
      if (c < 0 || c == '\n' || c == '\r') {
        return;
      }
    }
    throw fault("this is no profile, whose lines have at most " + MAX_LINE + " characters");
  }

  private BadInput unexpected(List<String> words, String expected) {
    if (words.isEmpty()) {
      return fault("the profile is cut short, for its last line is not \"end\"" + REMEDY);
    }
    String found = String.join(" ", words);
    return fault(
        "expected %s, but found \"%s\""
            .formatted(expected, found.length() > 60 ? found.substring(0, 60) + "..." : found));
  }

  private BadInput fault(String message) {
    return new BadInput(path + ":" + line + ": " + message);
  }
}
