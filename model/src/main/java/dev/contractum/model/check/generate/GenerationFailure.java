package dev.contractum.model.check.generate;

import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.source.ModelError;

/** No term of a pattern was found within the permitted number of tries. */
public final class GenerationFailure extends ModelError {
  private static final long serialVersionUID = 1L;

  public static final String KIND = "exn:fail:redex:generation-failure";

  private final String reason;

  private GenerationFailure(String who, String reason) {
    super(KIND, who + ": " + reason);
    this.reason = reason;
  }

  GenerationFailure(Pattern pattern, int tries) {
    this(
        "generate-term",
        "unable to generate pattern "
            + Patterns.show(pattern)
            + " in "
            + tries
            + (tries == 1 ? " attempt" : " attempts"));
  }

  /** The same failure as the error of a form. */
  public ModelError of(String who) {
    return new GenerationFailure(who, reason)
        .withHint("few terms or none meet the pattern's side conditions, _!_ names or domain");
  }
}
