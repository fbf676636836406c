package dev.contractum.model.source;

import org.jspecify.annotations.Nullable;

/** An error or a warning as the user sees it, with its place and likely mend where known. */
public record Diagnostic(
    Severity severity, @Nullable Span span, String message, @Nullable String hint) {
  private static final int EXCERPT_REACH = 80;

  /** Whether the model can still run. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic warning(@Nullable Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message, null);
  }

  /** {@code file:line:column: message}, the source line, a caret and the hint; no final newline. */
  public String render() {
    StringBuilder out = new StringBuilder();
    if (span != null) {
      out.append(span).append(": ");
    }
    out.append(severity == Severity.WARNING ? "warning: " : "").append(message);
    if (span != null) {
      appendExcerpt(out, span);
    }
    if (hint != null) {
      out.append("\n  hint: ").append(hint);
    }
    return out.toString();
  }

  private static void appendExcerpt(StringBuilder out, Span span) {
    String line = span.source().line(span.line()).replace('\t', ' ');
    int at = Math.min(line.length(), span.start() - span.source().startOfLine(span.line()));
    int from = Math.max(0, at - EXCERPT_REACH);
    int to = Math.min(line.length(), at + EXCERPT_REACH);
    int marked = line.codePointCount(at, Math.min(to, at + span.end() - span.start()));
    out.append("\n  | ").append(line, from, to);
    out.append("\n  | ").append(" ".repeat(line.codePointCount(from, at)));
    out.append("^".repeat(Math.max(1, marked)));
  }
}
