package io.gtw.models.internal.graph;

import io.gtw.InputException;
import io.gtw.models.internal.TextFile;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, strings and brackets of a GML file. A backslash in a string escapes nothing. */
final class GmlTokens {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([a-zA-Z]{2,6}));");
  private static final Map<String, String> NAMED =
      Map.of(
          "amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">", "szlig", "ß", "oslash", "ø",
          "Oslash", "Ø", "aelig", "æ", "AElig", "Æ");

  /** The combining marks of entities such as "uuml", which are a letter and an accent's name. */
  private static final Map<String, Integer> ACCENTS =
      Map.of(
          "grave", 0x300, "acute", 0x301, "circ", 0x302, "tilde", 0x303, "uml", 0x308, "ring",
          0x30a, "cedil", 0x327);

  enum Kind {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  record Token(Kind kind, String text, int line) {}

  private final TextFile file;

  GmlTokens(TextFile file) {
    this.file = file;
  }

  /** A line feed ends every file that is not empty, and so its last word or comment. */
  Token next() {
    int first = skipBlanksAndComments();
    int line = file.line();
    return switch (first) {
      case -1 -> new Token(Kind.END, "", line);
      case '[' -> new Token(Kind.OPEN, "[", line);
      case ']' -> new Token(Kind.CLOSE, "]", line);
      case '"' -> string(line);
      default -> {
        var word = new StringBuilder().append((char) first);
        while (!TextFile.isBlank((char) file.peek()) && "[]\"".indexOf(file.peek()) < 0) {
          word.append((char) file.read());
        }
        yield new Token(Kind.WORD, word.toString(), line);
      }
    };
  }

  InputException fault(Token token, String message) {
    return file.fault(token.line(), message);
  }

  /** Gives the character after them, or -1 at the end. */
  private int skipBlanksAndComments() {
    boolean inComment = false;
    for (int c = file.read(); c >= 0; c = file.read()) {
      inComment = c == '#' || (inComment && c != '\n');
      if (!inComment && !TextFile.isBlank((char) c)) {
        return c;
      }
    }
    return -1;
  }

  private Token string(int line) {
    var raw = new StringBuilder();
    for (int c = file.read(); c != '"'; c = file.read()) {
      if (c < 0) {
        throw file.fault(line, "a string begins here and never ends");
      }
      raw.append((char) c);
    }
    String plain = ENTITY.matcher(raw).replaceAll(each -> Matcher.quoteReplacement(decode(each)));
    return new Token(Kind.STRING, plain, line);
  }

  /** What is no known entity stays as it is, since real files leave their ampersands bare. */
  private static String decode(MatchResult entity) {
    String name = entity.group(3);
    if (name == null) {
      boolean decimal = entity.group(1) != null;
      int code = Integer.parseInt(entity.group(decimal ? 1 : 2), decimal ? 10 : 16);
      return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
    Integer accent = ACCENTS.get(name.substring(1));
    return accent == null
        ? NAMED.getOrDefault(name, entity.group())
        : Normalizer.normalize(name.charAt(0) + Character.toString(accent), Normalizer.Form.NFC);
  }
}
