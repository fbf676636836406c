package dev.contractum.app.code;

import java.util.List;
import java.util.stream.Collectors;

/** Comments lines out and back in. */
public final class Comments {
  private Comments() {}

  /** Uncomments the selected lines if all are comments, and comments them out if not. */
  public static Edit toggle(Code code, int start, int end) {
    int first = code.lineStart(start);
    int last = code.lineEnd(end > start && code.lineStart(end) == end ? end - 1 : end);
    List<String> lines = List.of(code.text().substring(first, last).split("\n", -1));
    List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    boolean commented = filled.stream().allMatch(line -> line.stripLeading().startsWith(";"));
    int margin =
        filled.stream().mapToInt(l -> l.length() - l.stripLeading().length()).min().orElse(0);
    String toggled =
        lines.stream()
            .map(
                line -> line.isBlank() ? line : commented ? uncomment(line) : comment(line, margin))
            .collect(Collectors.joining("\n"));
    return new Edit(first, last, toggled);
  }

  private static String comment(String line, int margin) {
    return line.substring(0, margin) + ";; " + line.substring(margin);
  }

  private static String uncomment(String line) {
    return line.replaceFirst(";+ ?", "");
  }
}
