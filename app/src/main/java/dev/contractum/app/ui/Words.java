package dev.contractum.app.ui;

import dev.contractum.model.api.Step;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.util.Locale;

/** Wording that several views share. */
public final class Words {
  private Words() {}

  /** Such as {@code 1 term} and {@code 1,121 terms}. */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String duration(long millis) {
    return millis < 1000
        ? Math.max(1, millis) + " ms"
        : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
  }

  /** The text, cut visibly if it has more than so many characters. */
  public static String shorten(String text, int most) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** A rule's name as it is shown; rules need not have one. */
  public static String rule(String name) {
    return name.isEmpty() ? "unnamed rule" : name;
  }

  /** A step's name, or else the line of its rule. */
  public static String step(Step step) {
    Span place = step.rule().span();
    return step.name().isEmpty() && place != null ? "line " + place.line() : rule(step.name());
  }

  /** A problem's message with its hint, without its place. */
  public static String problem(Diagnostic problem) {
    return problem.message() + (problem.hint() == null ? "" : "\nHint: " + problem.hint());
  }
}
