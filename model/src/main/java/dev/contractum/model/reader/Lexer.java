package dev.contractum.model.reader;

import dev.contractum.model.datum.AtomText;
import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.NumberText;
import dev.contractum.model.datum.Regexp;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The position in a text, and the reading of everything that holds no other datum. */
final class Lexer {
  private final Source source;
  private final String text;
  int at;

  Lexer(Source source, int start) {
    this.source = source;
    this.text = source.text();
    this.at = start;
  }

  /** The character so far ahead, or -1 past the end. */
  int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : -1;
  }

  /** Passes over the text if it comes next. */
  boolean take(String next) {
    boolean found = text.startsWith(next, at);
    at += found ? next.length() : 0;
    return found;
  }

  Span from(int start) {
    return new Span(source, start, at);
  }

  ModelError error(int start, int end, String message) {
    return new ModelError(ModelError.READ, "read-syntax: " + message)
        .at(new Span(source, start, Math.min(end, text.length())));
  }

  /** Passes white space and all comments but {@code #;}. */
  void skipBlank() {
    for (int c = peek(0); c >= 0; c = peek(0)) {
      if (AtomText.isWhitespace(c) || c == 0xFEFF) {
        at++;
      } else if (c == ';' || (c == '#' && peek(1) == '!' && (peek(2) == ' ' || peek(2) == '/'))) {
        restOfLine();
      } else if (c == '#' && peek(1) == '|') {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private String restOfLine() {
    int end = text.indexOf('\n', at);
    String rest = text.substring(at, end < 0 ? text.length() : end);
    at = end < 0 ? text.length() : end + 1;
    return rest;
  }

  private void skipBlockComment() {
    int start = at;
    int depth = 0;
    do {
      if (take("#|")) {
        depth++;
      } else if (take("|#")) {
        depth--;
      } else if (at++ >= text.length()) {
        throw error(start, start + 2, "end of file in `#|` comment")
            .withHint("close the comment with `|#`");
      }
    } while (depth > 0);
  }

  /** The characters up to a delimiter, with no regard for bars or backslashes. */
  String word() {
    int start = at;
    while (peek(0) >= 0 && !AtomText.isDelimiter(peek(0))) {
      at++;
    }
    return text.substring(start, at);
  }

  Object symbolOrNumber() {
    int start = at;
    String name = name();
    if (name.length() == at - start && name.charAt(0) <= '9' && name.charAt(0) >= '+') {
      Object number = NumberText.parse(name, 10);
      if (number != null) {
        return number;
      }
      if (name.endsWith("/0")
          && NumberText.parse(name.substring(0, name.length() - 1) + "1", 10) != null) {
        throw error(start, at, "division by zero in `" + name + "`");
      }
    }
    return Symbol.of(name);
  }

  private String name() {
    StringBuilder name = new StringBuilder();
    for (int c = peek(0); c >= 0 && !AtomText.isDelimiter(c); c = peek(0)) {
      if (c == '|') {
        int close = text.indexOf('|', at + 1);
        if (close < 0) {
          throw error(at, at + 1, "end-of-file following `|` in symbol")
              .withHint("bars come in pairs; a lone bar in a name is written `\\|`");
        }
        name.append(text, at + 1, close);
        at = close + 1;
      } else {
        if (c == '\\' && ++at == text.length()) {
          throw error(at - 1, at, "end-of-file following `\\` in symbol");
        }
        name.append(text.charAt(at++));
      }
    }
    return name.toString();
  }

  /** An atom that starts with {@code #}. */
  Object hashAtom() {
    int start = at;
    if (peek(1) == '%') {
      return Symbol.of(name());
    } else if (take("#:")) {
      return new Keyword(name());
    } else if (take("#\\")) {
      return new Char(character(start));
    } else if (peek(1) == '"') {
      at++;
      return bytes(start);
    } else if (take("#<<")) {
      return hereString(start);
    }
    String word = word();
    return switch (word) {
      case "#t", "#true", "#T" -> true;
      case "#f", "#false", "#F" -> false;
      case "#rx", "#px", "#rx#", "#px#" -> {
        if (peek(0) != '"') {
          throw error(start, at, "expected `\"` or `#` after `" + word + "`");
        }
        yield new Regexp(string(), word.charAt(1) == 'p', word.endsWith("x#"));
      }
      default -> prefixedNumber(word, start);
    };
  }

  private Object prefixedNumber(String word, int start) {
    Object number = NumberText.parse(word, 10);
    if (number != null) {
      return number;
    }
    if (word.equals("#lang")) {
      throw error(start, at, "`#lang` not enabled")
          .withHint("a file has one `#lang` line, before all else but comments");
    }
    throw error(start, at, "bad syntax `" + word + "`");
  }

  private int character(int start) {
    if (at == text.length()) {
      throw error(start, at, "expected a character after `#\\`");
    }
    int first = text.codePointAt(at);
    at += Character.charCount(first);
    if ((first == 'u' || first == 'U') && isDigit(0, 16)) {
      return scalar(digits(16, first == 'u' ? 4 : 8), start);
    }
    if (first >= '0' && first <= '3' && isDigit(0, 8) && isDigit(1, 8)) {
      at--;
      return (int) digits(8, 3);
    }
    if (!Character.isAlphabetic(first) || peek(0) < 0 || !Character.isAlphabetic(peek(0))) {
      return first;
    }
    while (peek(0) >= 0 && Character.isAlphabetic(peek(0))) {
      at++;
    }
    int named = AtomText.namedCharacter(text.substring(start + 2, at));
    if (named < 0) {
      throw error(start, at, "bad character constant `" + text.substring(start, at) + "`");
    }
    return named;
  }

  private boolean isDigit(int ahead, int radix) {
    return peek(ahead) < 128 && Character.digit(peek(ahead), radix) >= 0;
  }

  private long digits(int radix, int most) {
    long value = 0;
    for (int count = 0; count < most && isDigit(0, radix); count++) {
      value = value * radix + Character.digit(text.charAt(at++), radix);
    }
    return value;
  }

  private int scalar(long code, int start) {
    if (code > Character.MAX_CODE_POINT || (code >= 0xD800 && code <= 0xDFFF)) {
      throw error(start, at, "`" + text.substring(start, at) + "` is not a Unicode character");
    }
    return (int) code;
  }

  private Bytes bytes(int start) {
    String content = string();
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(content)) {
      throw error(start, at, "a character is out of range in a byte string");
    }
    return new Bytes(content.getBytes(StandardCharsets.ISO_8859_1));
  }

  String string() {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (!take("\"")) {
      if (at >= text.length()) {
        throw error(start, start + 1, "expected a closing `\"`")
            .withHint(
                text.indexOf('”', start) >= 0
                    ? "a typographic quote ” does not close a string; type \" instead"
                    : "this string, or one before it, lacks its closing quote");
      }
      char c = text.charAt(at++);
      if (c != '\\') {
        content.append(c);
      } else if (peek(0) >= 0 && !take("\n")) {
        content.appendCodePoint(escape(at - 1));
      }
    }
    return content.toString();
  }

  private int escape(int start) {
    if (isDigit(0, 8)) {
      return (int) digits(8, 3);
    }
    char letter = text.charAt(at++);
    int simple = AtomText.ESCAPE_LETTERS.indexOf(letter);
    if (simple >= 0 || letter == '\'') {
      return simple >= 0 ? AtomText.ESCAPED.charAt(simple) : letter;
    }
    if ("xuU".indexOf(letter) < 0 || !isDigit(0, 16)) {
      throw error(start, at, "unknown escape sequence `\\" + letter + "` in string")
          .withHint("a backslash in a string is written `\\\\`");
    }
    long code = digits(16, letter == 'x' ? 2 : letter == 'u' ? 4 : 8);
    if (code >= 0xD800 && code < 0xDC00 && take("\\u")) {
      long low = digits(16, 4);
      code =
          Character.isLowSurrogate((char) low)
              ? Character.toCodePoint((char) code, (char) low)
              : code;
    }
    return scalar(code, start);
  }

  private String hereString(int start) {
    String terminator = restOfLine();
    List<String> lines = new ArrayList<>();
    while (at < text.length()) {
      String line = restOfLine();
      if (line.equals(terminator)) {
        return String.join("\n", lines);
      }
      lines.add(line);
    }
    throw error(start, start + 3, "found end-of-file before terminating `" + terminator + "`");
  }
}
