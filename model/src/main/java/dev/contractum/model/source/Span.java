package dev.contractum.model.source;

/** The characters of a source from offset {@code start} up to, but without, {@code end}. */
public record Span(Source source, int start, int end) {
  /** Counted from 1. */
  public int line() {
    return source.lineOf(start);
  }

  /** Counted from 0 in code points, as Racket counts. */
  public int column() {
    return source.text().codePointCount(source.startOfLine(line()), start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
