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
  private final String text;
  private int at;
  private int line = 1;

  /** The text must end with a line feed, or be empty. */
  GmlTokens(TextFile file, String text) {
    this.file = file;
    this.text = text;
  }

  Token next() {
    skipBlanksAndComments();
    if (at == text.length()) {
      return new Token(Kind.END, "", line);
    }
    int start = at++;
    return switch (text.charAt(start)) {
      case '[' -> new Token(Kind.OPEN, "[", line);
      case ']' -> new Token(Kind.CLOSE, "]", line);
      case '"' -> string();
      default -> {
        while (!TextFile.isBlank(text.charAt(at)) && "[]\"".indexOf(text.charAt(at)) < 0) {
          at++;
        }
        yield new Token(Kind.WORD, text.substring(start, at), line);
      }
    };
  }

  InputException fault(Token token, String message) {
    return file.fault(token.line(), message);
  }

  private void skipBlanksAndComments() {
    for (; at < text.length(); at++) {
      if (text.charAt(at) == '#') {
        at = text.indexOf('\n', at);
      }
      if (text.charAt(at) == '\n') {
        line++;
      } else if (!TextFile.isBlank(text.charAt(at))) {
        return;
      }
    }
  }

  private Token string() {
    int end = text.indexOf('"', at);
    if (end < 0) {
      throw file.fault(line, "a string begins here and never ends");
    }
    String raw = text.substring(at, end);
    String plain = ENTITY.matcher(raw).replaceAll(each -> Matcher.quoteReplacement(decode(each)));
    var token = new Token(Kind.STRING, plain, line);
    line += (int) raw.chars().filter(c -> c == '\n').count();
    at = end + 1;
    return token;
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
