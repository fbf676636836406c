package dev.contractum.app.session;

import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the term editor says about its text.
 *
 * @param place the part of the text to underline
 */
public record Verdict(Kind kind, String message, @Nullable Span place) {
  public static final Verdict NONE = new Verdict(Kind.GOOD, "", null);

  /** A doubtful term can be explored; a bad one cannot be read. */
  public enum Kind {
    GOOD,
    DOUBTFUL,
    BAD
  }
}
