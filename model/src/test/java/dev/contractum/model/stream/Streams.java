package dev.contractum.model.stream;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Networks built as the stream expressions build them. */
final class Streams {
  private Streams() {}

  static CStream symbols(long cost, String... names) {
    return CStream.enumerated(cost, Stream.of(names).map(Symbol::of).toList());
  }

  static CStream mention(String name, CStream stream) {
    return Delay.mention(name, null, () -> stream);
  }

  /** A relay of the body, which is given the stream itself and mentions it by name. */
  static CStream recursive(UnaryOperator<CStream> body) {
    CStream[] self = new CStream[1];
    self[0] = new Relay(body.apply(Delay.mention("self", null, () -> self[0])));
    return self[0];
  }

  static CStream member() {
    CStream atoms = symbols(1, "A", "B", "C");
    Pairing list = new Pairing((a, b) -> Lists.of(a, b), new CostRule.Sum(1));
    return new Relay(
        new Product(
            mention("exp1", trees("exp1", atoms)), mention("exp2", trees("exp2", atoms)), list));
  }

  private static CStream trees(String name, CStream atoms) {
    CStream[] self = new CStream[1];
    CStream pairs =
        new Product(
            Delay.mention(name, null, () -> self[0]),
            Delay.mention(name, null, () -> self[0]),
            Pairing.cons(1));
    self[0] = new Concat(mention("symb", atoms), pairs);
    return self[0];
  }

  static CStream nestedLists() {
    return recursive(self -> new Concat(mention("var", symbols(1, "X", "Y")), new Kleene(self)));
  }

  /** The terms that an action gives, each as {@code {cost}term}. */
  static List<String> written(Consumer<Consumer<Term>> source) {
    List<String> terms = new ArrayList<>();
    source.accept(term -> terms.add(written(term)));
    return terms;
  }

  static String written(Term term) {
    return "{" + term.cost() + "}" + Printer.write(term.value());
  }

  static List<String> first(CStream stream, int count) {
    return written(action -> new Growth(stream).take(count, action));
  }

  static String display(CStream stream) {
    return new Display(Network.of(stream)).text();
  }
}
