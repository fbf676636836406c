package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Regexp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Rewrites a regular expression from Racket's two notations to Java's. */
final class RegexpSyntax {
  private final String source;
  private final boolean perl;
  private final StringBuilder out = new StringBuilder();
  private int at;

  /** For each open group, whether multi mode was on outside it. */
  private final Deque<Boolean> outerModes = new ArrayDeque<>();

  private boolean multi;

  private RegexpSyntax(Regexp regexp) {
    source = regexp.source();
    perl = regexp.perl();
  }

  /** Throws Java's {@code PatternSyntaxException} for a malformed expression. */
  static Pattern compile(Regexp regexp) {
    RegexpSyntax syntax = new RegexpSyntax(regexp);
    while (syntax.at < syntax.source.length()) {
      syntax.piece();
    }
    return Pattern.compile(syntax.out.toString(), Pattern.UNICODE_CASE);
  }

  private int next() {
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private boolean take(String text) {
    boolean found = source.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private void piece() {
    int c = next();
    switch (c) {
      case '.' -> out.append(multi ? "[^\\n]" : "[\\s\\S]");
      case '^' -> out.append(multi ? "(?<![^\\n])" : "\\A");
      case '$' -> out.append(multi ? "(?![^\\n])" : "\\z");
      case '[' -> range();
      case '\\' -> escape();
      case '(' -> group();
      case ')' -> {
        multi = !outerModes.isEmpty() && outerModes.pop();
        out.append(')');
      }
      case '{' -> out.append(!perl ? "\\{" : source.startsWith(",", at) ? "{0" : "{");
      default -> out.appendCodePoint(c);
    }
  }

  private void group() {
    outerModes.push(multi);
    out.append('(');
    if (!take("?")) {
      return;
    }
    String caseMode = "";
    while (true) {
      if (take("m") || take("-s")) {
        multi = true;
      } else if (take("s") || take("-m")) {
        multi = false;
      } else if (take("i")) {
        caseMode = "i";
      } else if (take("-i")) {
        caseMode = "-i";
      } else {
        out.append('?').append(caseMode);
        return;
      }
    }
  }

  private void escape() {
    int c = at < source.length() ? next() : 0;
    if (perl && (c == 'p' || c == 'P') && source.indexOf('}', at) > 0) {
      String property = source.substring(at, source.indexOf('}', at) + 1);
      at += property.length();
      out.append((c == 'p') == property.startsWith("{^") ? "\\P" : "\\p")
          .append(property.replace("^", "").replace("L&", "LC"));
    } else if (perl && "dDwWsSbB123456789".indexOf(c) >= 0) {
      out.append('\\').appendCodePoint(c);
    } else {
      literal(c);
    }
  }

  private void literal(int c) {
    out.append("\\x{").append(Integer.toHexString(c)).append('}');
  }

  private void range() {
    out.append(take("^") ? "[^" : "[");
    for (boolean first = true; at < source.length(); first = false) {
      int close = source.indexOf(":]", at);
      if (perl && close > at + 1 && take("[:")) {
        out.append(posixClass(source.substring(at, close)));
        at = close + 2;
        continue;
      }
      int c = next();
      if (c == ']' && !first) {
        out.append(']');
        return;
      } else if (c == '\\' && perl) {
        escape();
      } else if (c == '-' && !first && !source.startsWith("]", at)) {
        out.append('-');
      } else {
        literal(c);
      }
    }
  }

  private static String posixClass(String name) {
    return switch (name) {
      case "word" -> "\\w";
      case "ascii" -> "\\p{ASCII}";
      case "xdigit" -> "\\p{XDigit}";
      default ->
          "\\p{"
              + (name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1))
              + "}";
    };
  }
}
