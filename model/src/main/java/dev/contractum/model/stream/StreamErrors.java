package dev.contractum.model.stream;

import dev.contractum.model.source.ModelError;
import org.jspecify.annotations.Nullable;

/** The errors of an ill-made network, each located at the mention of a name where one is known. */
final class StreamErrors {
  private StreamErrors() {}

  static ModelError idle(@Nullable Delay name) {
    String self = name == null ? "self" : name.name;
    return error(
        name,
        subject(name)
            + " needs itself before it has a term to give; start it with ++ and terms that do not"
            + " depend on it, as in (++ atoms (* %s %s))".formatted(self, self));
  }

  static ModelError tooDeep(@Nullable Delay name, int limit) {
    return error(
        name,
        subject(name)
            + " waits on more than %,d nested streams for one term; start it with ++"
                .formatted(limit));
  }

  /** A cost that infinitely many terms have. */
  static final class EndlessLevel extends ModelError {
    private static final long serialVersionUID = 1L;

    EndlessLevel(@Nullable Delay name, long cost) {
      super(
          FAIL,
          ("cstream: %s has infinitely many terms of cost %d, so that level never ends; a"
                  + " recursive term must cost more than the part that it is made from")
              .formatted(subject(name), cost));
      at(name == null ? null : name.span);
    }
  }

  static ModelError levelTooLong(long cost, long terms, long transforms) {
    return error(
        null,
        ("the level of cost %d has not ended after %,d terms and %,d transforms, and perhaps never"
                + " ends; make the cost function give a term a higher cost than its parts")
            .formatted(cost, terms, transforms));
  }

  static ModelError lowersCost(long part, long whole) {
    return error(
        null,
        "a cost function gave %d for a part of cost %d; a term must cost at least as much as its parts"
            .formatted(whole, part));
  }

  private static String subject(@Nullable Delay name) {
    return name == null ? "the stream" : "the stream " + name.name;
  }

  private static ModelError error(@Nullable Delay name, String message) {
    return new ModelError(ModelError.FAIL, "cstream: " + message)
        .at(name == null ? null : name.span);
  }
}
