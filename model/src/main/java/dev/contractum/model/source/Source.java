package dev.contractum.model.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named text: a model's file, or a term typed in the window. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  /** The text's lines end in a line feed alone; {@code path} is null for unsaved text. */
  public Source(String name, @Nullable Path path, String text) {
    this.name = name;
    this.path = path;
    this.text = text;
  }

  public static Source of(String name, String text) {
    return new Source(name, null, text);
  }

  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The line, counted from 1, that holds a character offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line, counted from 1, starts. */
  public int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  /** A line's text without its line end. */
  public String line(int line) {
    int start = startOfLine(line);
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = at + 1;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  public String toString() {
    return name;
  }
}
