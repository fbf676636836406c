package dev.contractum.model.suite;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Distinct;
import dev.contractum.model.stream.Enumeration;
import dev.contractum.model.stream.LambdaKey;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Makes a suite from a stream of programs and a function that gives each its meaning. */
public final class Generator {
  private Generator() {}

  /** Gives the first so many programs that are not α-variants of earlier ones, cheapest first. */
  public static void generate(
      CStream programs, UnaryOperator<Object> meaning, long count, Consumer<Trial> action) {
    Enumeration.of(new Distinct(programs, LambdaKey::of))
        .take(
            count,
            term ->
                action.accept(new Trial(term.cost(), term.value(), ask(meaning, term.value()))));
  }

  private static Expectation ask(UnaryOperator<Object> meaning, Object program) {
    try {
      Object answer = meaning.apply(program);
      Expectation expectation = Expectation.parse(answer);
      if (expectation == null) {
        throw new ModelError(
                ModelError.CONTRACT, "the meaning function gave " + Printer.brief(answer))
            .withHint("it must give " + Expectation.FORMS);
      }
      return expectation;
    } catch (ModelError error) {
      throw error.in("the meaning of " + Printer.write(program));
    }
  }
}
