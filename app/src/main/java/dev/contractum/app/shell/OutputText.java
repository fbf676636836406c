package dev.contractum.app.shell;

import java.util.List;
import java.util.regex.Pattern;

/** Fits printed text to a pane, whose cost grows with the length of its longest line. */
final class OutputText {
  private static final Pattern PIECE = Pattern.compile("(?!\\z)([^\n]{0,1000})\n?");
  private static final int MOST_LINES = 5000;

  private OutputText() {}

  /** The last lines of the text, with long ones broken. */
  static String fitted(String text) {
    List<String> lines =
        PIECE.matcher(text.stripTrailing()).results().map(piece -> piece.group(1)).toList();
    int dropped = Math.max(0, lines.size() - MOST_LINES);
    String notice = dropped > 0 ? "[earlier output was dropped]\n" : "";
    return notice + String.join("\n", lines.subList(dropped, lines.size()));
  }
}
