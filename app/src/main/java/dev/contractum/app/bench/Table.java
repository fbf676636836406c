package dev.contractum.app.bench;

import java.util.Locale;

/** Prints Markdown tables, a row as soon as it is measured. */
final class Table {
  /** A cell for a peer that is not installed. */
  static final String ABSENT = "–";

  private Table() {}

  static void begin(String... headings) {
    System.out.println();
    row(headings);
    System.out.println("|---".repeat(headings.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String time(double seconds) {
    return seconds < 1 ? number("%.0f ms", seconds * 1000) : number("%.2f s", seconds);
  }

  static String number(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
