package dev.contractum.app.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lisp indentation: bodies by two columns, arguments under the first argument. */
public final class Indenter {
  private static final List<String> BODY_PREFIXES =
      List.of("def", "let", "for/", "for*", "with-", "match", "module", "syntax-", "term-let");
  private static final Set<String> BODY_FORMS =
      Set.of(
          ("lambda λ when unless case for begin cond parameterize struct test-case test-suite local"
                  + " reduction-relation extend-reduction-relation redex-let redex-let* case-lambda"
                  + " make-Recursive-CStream")
              .split(" "));

  private final Code code;

  /** How far each line that is already re-indented has moved, by the line's start. */
  private final Map<Integer, Integer> shifts = new HashMap<>();

  private Indenter(Code code) {
    this.code = code;
  }

  /** Breaks the line over the selection and indents the new line. */
  public static Edit newLine(Code code, int start, int end) {
    if (code.isInText(start)) {
      return new Edit(start, end, "\n");
    }
    int column = new Indenter(code).columnFor(start);
    int kept = start;
    int previous = code.before(start);
    while (kept > (previous == Code.NONE ? 0 : code.end(previous))
        && code.text().charAt(kept - 1) == ' ') {
      kept--;
    }
    return new Edit(kept, code.skipBlanks(end), "\n" + " ".repeat(column));
  }

  /** Re-indents every line that the selection touches. */
  public static Edit reindent(Code code, int start, int end) {
    var indenter = new Indenter(code);
    int first = code.lineStart(start);
    int last = code.lineEnd(end);
    var result = new StringBuilder();
    for (int line = first; line <= last; line = code.lineEnd(line) + 1) {
      int content = code.isInText(line) ? line : code.skipBlanks(line);
      int lineEnd = code.lineEnd(line);
      boolean staysEmpty = content == lineEnd && start != end;
      int column = code.isInText(line) || staysEmpty ? 0 : indenter.columnFor(line);
      indenter.shifts.put(line, column - (content - line));
      result.append(line == first ? "" : "\n").append(" ".repeat(column));
      result.append(code.text(), content, lineEnd);
    }
    return new Edit(first, last, result.toString());
  }

  private int columnFor(int offset) {
    int list = code.enclosing(offset);
    if (list == Code.NONE) {
      return 0;
    }
    String head = code.head(list);
    if (head.isEmpty() || code.start(list + 1) >= offset) {
      return column(list) + 1;
    }
    if (BODY_FORMS.contains(head) || BODY_PREFIXES.stream().anyMatch(head::startsWith)) {
      return column(list) + 2;
    }
    int argument = list + 2;
    if (startsOnLineOf(argument, list, offset) && code.text(argument).equals("::=")) {
      argument++;
    }
    return startsOnLineOf(argument, list, offset) ? column(argument) : column(list) + 1;
  }

  private boolean startsOnLineOf(int token, int list, int limit) {
    return token < code.size()
        && code.kind(token) != TokenKind.COMMENT
        && code.start(token) < Math.min(limit, code.lineEnd(code.start(list)));
  }

  private int column(int token) {
    int start = code.start(token);
    return code.column(start) + shifts.getOrDefault(code.lineStart(start), 0);
  }
}
