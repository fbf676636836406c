package dev.contractum.app.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits any text into tokens. An unterminated string or comment runs to the end of the text. */
final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(/\\d+|\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?|[+-](inf|nan)\\.0");
  private static final Pattern STRING_PREFIX = Pattern.compile("#([rp]x#?)?");

  record Token(TokenKind kind, int start, int end) {}

  private final String text;
  private int at;

  private Lexer(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text) {
    var lexer = new Lexer(text);
    var tokens = new ArrayList<Token>();
    while (lexer.at < text.length()) {
      int start = lexer.at;
      if (isSpace(text.charAt(start))) {
        lexer.at++;
      } else {
        TokenKind kind = lexer.token();
        lexer.at = Math.min(lexer.at, text.length());
        tokens.add(new Token(kind, start, lexer.at));
      }
    }
    return tokens;
  }

  static boolean isDelimiter(char c) {
    return isSpace(c) || "()[]{}\",'`;".indexOf(c) >= 0;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private TokenKind token() {
    int start = at;
    return switch (text.charAt(at++)) {
      case '(', '[', '{' -> TokenKind.OPEN;
      case ')', ']', '}' -> TokenKind.CLOSE;
      case '\'', '`' -> TokenKind.PREFIX;
      case ',' -> unquote();
      case '"' -> string();
      case ';' -> restOfLine(TokenKind.COMMENT);
      case '#' -> dispatch(start);
      default -> {
        skipAtom(start);
        yield NUMBER.matcher(text).region(start, at).matches()
            ? TokenKind.CONSTANT
            : TokenKind.SYMBOL;
      }
    };
  }

  private TokenKind dispatch(int start) {
    if (take("|")) {
      return blockComment();
    } else if (take(";")) {
      return TokenKind.DATUM_COMMENT;
    } else if (take("lang ") || take("!")) {
      return restOfLine(TokenKind.KEYWORD);
    } else if (take("'") || take("`") || take("&")) {
      return TokenKind.PREFIX;
    } else if (take(",")) {
      return unquote();
    } else if (take("\\")) {
      at++;
      while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
        at++;
      }
      return TokenKind.CONSTANT;
    }
    skipAtom(start);
    if (text.startsWith("#:", start)) {
      return TokenKind.KEYWORD;
    } else if (STRING_PREFIX.matcher(text).region(start, at).matches() && take("\"")) {
      return string();
    } else if (text.startsWith("#%", start)) {
      return TokenKind.SYMBOL;
    }
    boolean opensData = at == start + 1 || text.startsWith("#hash", start);
    return opensData ? TokenKind.PREFIX : TokenKind.CONSTANT;
  }

  private TokenKind unquote() {
    take("@");
    return TokenKind.PREFIX;
  }

  private TokenKind string() {
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '"') {
        break;
      } else if (c == '\\') {
        at++;
      }
    }
    return TokenKind.STRING;
  }

  private TokenKind blockComment() {
    int depth = 1;
    while (depth > 0 && at < text.length()) {
      if (take("|#")) {
        depth--;
      } else if (take("#|")) {
        depth++;
      } else {
        at++;
      }
    }
    return TokenKind.COMMENT;
  }

  private TokenKind restOfLine(TokenKind kind) {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
    return kind;
  }

  private void skipAtom(int start) {
    at = start;
    boolean inBars = false;
    while (at < text.length() && (inBars || !isDelimiter(text.charAt(at)))) {
      char c = text.charAt(at++);
      if (c == '|') {
        inBars = !inBars;
      } else if (c == '\\' && !inBars && at < text.length()) {
        at++;
      }
    }
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    if (found) {
      at += expected.length();
    }
    return found;
  }
}
