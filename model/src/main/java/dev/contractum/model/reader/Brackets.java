package dev.contractum.model.reader;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Explains brackets that do not balance, taking the indentation to show what was meant. */
final class Brackets {
  private @Nullable Span suspect;
  private @Nullable Span stray;

  private Brackets(Collection<Open> opened) {
    Deque<Syntax> pending = new ArrayDeque<>();
    Open outer = null;
    for (Open open : opened) {
      if (outer != null && outer.closer != 0) {
        consider(outer.opener, open.opener);
      }
      outer = open;
      inspect(open.opener, open.items, pending);
    }
    while (!pending.isEmpty()) {
      Syntax list = pending.pop();
      inspect(Objects.requireNonNull(list.span()), list.leadingItems(), pending);
    }
  }

  /** The error for the end of the text or a wrong bracket; {@code opened} runs inwards. */
  static ModelError unclosed(List<Open> opened, @Nullable Span wrong) {
    Open innermost = opened.get(opened.size() - 1);
    String expected =
        "expected `" + innermost.closer + "` to close `" + innermost.opener.text() + "`";
    Brackets brackets = new Brackets(opened);
    String hint = null;
    if (brackets.suspect != null && brackets.stray != null) {
      hint =
          "by the indentation, the bracket opened on line "
              + brackets.suspect.line()
              + " should be closed before line "
              + brackets.stray.line();
    }
    if (wrong != null) {
      return Open.error(
              wrong,
              expected
                  + " on line "
                  + innermost.opener.line()
                  + ", found instead `"
                  + wrong.text()
                  + "`")
          .withHint(hint);
    }
    if (hint == null || brackets.suspect == null) {
      return Open.error(innermost.opener, expected)
          .withHint("add the missing `" + innermost.closer + "` where this form ends");
    }
    Span opener =
        new Span(brackets.suspect.source(), brackets.suspect.start(), brackets.suspect.start() + 1);
    int kind = "([{".indexOf(opener.text());
    String message =
        kind < 0
            ? expected
            : "expected `" + ")]}".charAt(kind) + "` to close `" + opener.text() + "`";
    return Open.error(opener, message).withHint(hint);
  }

  private void inspect(Span opener, List<Syntax> items, Deque<Syntax> pending) {
    for (Syntax item : items) {
      consider(opener, Objects.requireNonNull(item.span()));
      if (item.datum() instanceof Pair) {
        pending.push(item);
      }
    }
  }

  /** Notes the first element that starts a line no further right than the bracket holding it. */
  private void consider(Span opener, Span element) {
    if ((stray != null && stray.start() < element.start()) || element.line() == opener.line()) {
      return;
    }
    Source source = element.source();
    int lineStart = source.startOfLine(element.line());
    int openerColumn = opener.start() - source.startOfLine(opener.line());
    if (element.start() - lineStart <= openerColumn
        && source.text().substring(lineStart, element.start()).isBlank()) {
      suspect = opener;
      stray = element;
    }
  }
}
