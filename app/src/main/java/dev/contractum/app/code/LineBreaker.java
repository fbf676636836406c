package dev.contractum.app.code;

import java.util.List;

/**
 * Breaks long lines of code between the parts of their lists, outermost first. It changes only
 * blanks, so escapes, comments and the shapes of brackets stay as their author wrote them.
 */
public final class LineBreaker {
  /** The text is analysed again after each break, so a longer one is only indented. */
  private static final int LONGEST_BROKEN = 4000;

  private LineBreaker() {}

  /** The text indented, with lines of at most so many columns wherever a break can give that. */
  public static String fit(String text, int columns) {
    var code = indented(text);
    int token = 0;
    while (text.length() <= LONGEST_BROKEN && token < code.size()) {
      List<Integer> breaks = breaksIn(code, token, columns);
      if (breaks.isEmpty()) {
        token++;
      } else {
        var broken = new StringBuilder(code.text());
        for (int index = breaks.size() - 1; index >= 0; index--) {
          int next = breaks.get(index);
          broken.replace(code.end(next - 1), code.start(next), "\n");
        }
        code = indented(broken.toString());
      }
    }
    return code.text();
  }

  private static Code indented(String text) {
    return new Code(Indenter.reindent(new Code(text), 0, text.length()).applyTo(text));
  }

  /** The tokens in a list that should start a line, and do not. */
  private static List<Integer> breaksIn(Code code, int list, int columns) {
    if (code.kind(list) != TokenKind.OPEN) {
      return List.of();
    }
    List<Integer> parts = code.children(list);
    List<Integer> gaps =
        parts.stream()
            .skip(code.head(list).isEmpty() ? 1 : 2)
            .map(part -> withPrefixes(code, part))
            .filter(part -> code.lineStart(code.start(part)) < code.end(part - 1))
            .filter(part -> code.column(code.lineEnd(code.start(part))) > columns)
            .toList();
    if (parts.stream().anyMatch(part -> code.kind(part) == TokenKind.OPEN)) {
      return gaps;
    }
    // Atoms alone fill their lines. The last one takes the closing brackets with it.
    return gaps.stream()
        .filter(part -> code.column(endWithBrackets(code, part)) > columns)
        .limit(1)
        .toList();
  }

  private static int withPrefixes(Code code, int datum) {
    int token = datum;
    while (code.kind(token - 1) == TokenKind.PREFIX) {
      token--;
    }
    return token;
  }

  private static int endWithBrackets(Code code, int atom) {
    int token = atom;
    while (token + 1 < code.size() && code.kind(token + 1) == TokenKind.CLOSE) {
      token++;
    }
    return code.end(token);
  }
}
