package dev.contractum.model.check.run;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The properties that need no code. Each is about every state that a term leads to. */
public enum BuiltIn {
  DETERMINISTIC("No state has two different next states."),
  PROGRESS("Every state is a value or takes a step."),
  PRESERVES_DOMAIN("No step leaves the relation's domain, or the pattern if it has none."),
  CONFLUENT("Any two runs from a term can be brought together again."),
  TERMINATES("No run comes back to an earlier state."),
  AGREES("A second relation reaches the same normal forms.");

  private final String summary;

  BuiltIn(String summary) {
    this.summary = summary;
  }

  public static @Nullable BuiltIn named(String name) {
    return Arrays.stream(values()).filter(each -> each.word().equals(name)).findAny().orElse(null);
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String summary() {
    return summary;
  }
}
