package dev.contractum.model.forms.check;

import dev.contractum.model.check.search.Probe;
import dev.contractum.model.check.search.Shrinker;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.OutputPort;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.source.ModelError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts one generated term to a model's property, by way of {@code #:prepare}. */
final class Trial {
  /**
   * A counterexample.
   *
   * @param term as the property saw it
   * @param stage what raised the error: {@code checking} or {@code fixing}
   */
  record Failure(Object term, String stage, @Nullable ModelError error) {
    boolean isDiscard() {
      return stage.isEmpty();
    }
  }

  /** The prepared term did not match the pattern. */
  static final Failure DISCARDED = new Failure(false, "", null);

  private final Testing testing;
  private final @Nullable Procedure prepare;
  private final Function<Object, List<Object>> matches;
  private final UnaryOperator<Object> property;

  /** The property must hold of each of the term's matches. */
  Trial(
      Testing testing,
      Options options,
      Function<Object, List<Object>> matches,
      UnaryOperator<Object> property) {
    this.testing = testing;
    this.matches = matches;
    this.property = property;
    prepare = options.procedure("prepare");
  }

  /** Null if the property holds. */
  @Nullable Failure test(Object generated) {
    Object term = generated;
    String stage = "fixing";
    try {
      term = prepare == null ? term : prepare.call(term);
      stage = "checking";
      List<Object> all = matches.apply(term);
      for (Object match : all) {
        if (Boolean.FALSE.equals(property.apply(match))) {
          return new Failure(term, stage, null);
        }
      }
      return all.isEmpty() ? DISCARDED : null;
    } catch (ModelError error) {
      if (!Exceptions.type(ModelError.FAIL).isInstance(Exceptions.toValue(error, testing.host))) {
        throw error;
      }
      return new Failure(term, stage, error);
    }
  }

  /**
   * The smallest failure of the same kind among the draws' terms. It is the term before {@code
   * #:prepare} that shrinks, so that whatever that ensures still holds. Nothing is printed
   * meanwhile.
   */
  Failure shrink(Object generated, Failure found, Draws draws) {
    Map<Object, Failure> failures = new HashMap<>(Map.of(generated, found));
    Probe probe = new Probe(draws.sort().sorts().language());
    Shrinker.Judge judge =
        candidate -> {
          try {
            Object term = draws.admit(candidate);
            Optional<Failure> failure =
                term == null
                    ? Optional.empty()
                    : probe.watch(term, Draws.FUEL, () -> Optional.ofNullable(test(term)));
            if (term == null
                || failure.isEmpty()
                || !failure.get().stage.equals(found.stage)
                || (failure.get().error == null) != (found.error == null)) {
              return null;
            }
            failures.put(term, failure.get());
            return term;
          } catch (ModelError | Probe.OutOfFuel unsuitable) {
            return null;
          }
        };
    OutputPort nowhere = new OutputPort("nowhere", text -> {});
    Host host = testing.host;
    Object smallest =
        host.outputParameter()
            .with(
                nowhere,
                () ->
                    host.errorOutputParameter()
                        .with(nowhere, new Shrinker(generated, draws.sort(), judge)::shrink));
    return failures.getOrDefault(smallest, found);
  }
}
