package dev.contractum.viz.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Where lines may break in a sentence that quotes terms. */
public final class Prose {
  /** The characters of the longest term that is kept on one line; it fits the narrowest pane. */
  private static final int SHORT_TERM = 26;

  private static final char NO_BREAK_SPACE = '\u00a0';

  /** Some words, or one long one. */
  private static final Pattern LINE =
      Pattern.compile("\\S.{0," + (SHORT_TERM - 1) + "}(?= |$)|\\S+");

  private Prose() {}

  /** The text with no-break spaces inside each short list. */
  public static String keepingTermsWhole(String text) {
    char[] result = text.toCharArray();
    Deque<Integer> opened = new ArrayDeque<>();
    for (int end = 0; end < result.length; end++) {
      if (result[end] == '(') {
        opened.push(end);
      } else if (result[end] == ')' && !opened.isEmpty()) {
        int start = opened.pop();
        for (int at = start; end - start < SHORT_TERM && at < end; at++) {
          result[at] = result[at] == ' ' ? NO_BREAK_SPACE : result[at];
        }
      }
    }
    return new String(result);
  }

  /** The text as a narrow column of lines. */
  public static List<String> narrowLines(String text) {
    return LINE.matcher(keepingTermsWhole(text))
        .results()
        .map(line -> line.group().replace(NO_BREAK_SPACE, ' '))
        .toList();
  }
}
