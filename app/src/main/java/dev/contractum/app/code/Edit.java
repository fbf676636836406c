package dev.contractum.app.code;

/** Replaces the characters from {@code start} up to {@code end} by {@code text}. */
public record Edit(int start, int end, String text) {
  public String applyTo(String original) {
    return original.substring(0, start) + text + original.substring(end);
  }
}
