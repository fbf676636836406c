package dev.contractum.model.source;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
  private Spelling() {}

  /** A hint such as "did you mean x?", or null if no candidate is close. */
  public static @Nullable String suggest(String written, Collection<String> candidates) {
    String best = null;
    int bestDistance = Math.min(3, (written.length() + 1) / 4);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - written.length()) <= bestDistance) {
        int distance = distance(written, candidate);
        if (distance > 0 && (best == null ? distance <= bestDistance : distance < bestDistance)) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best == null || written.length() < 3 ? null : "did you mean " + best + "?";
  }

  /** Edits between two names, where swapping two neighbours is one. */
  private static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int change = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        table[i][j] = Math.min(change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
