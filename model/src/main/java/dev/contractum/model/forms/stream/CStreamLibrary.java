package dev.contractum.model.forms.stream;

import dev.contractum.model.api.Language;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.core.OutputPort;
import dev.contractum.model.source.Stopped;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Concat;
import dev.contractum.model.stream.Delay;
import dev.contractum.model.stream.Display;
import dev.contractum.model.stream.Distinct;
import dev.contractum.model.stream.Enumeration;
import dev.contractum.model.stream.Filter;
import dev.contractum.model.stream.Joint;
import dev.contractum.model.stream.Kleene;
import dev.contractum.model.stream.LambdaKey;
import dev.contractum.model.stream.Network;
import dev.contractum.model.stream.Normal;
import dev.contractum.model.stream.Product;
import dev.contractum.model.stream.Relay;
import dev.contractum.model.stream.Term;
import dev.contractum.model.stream.Transduce;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The module {@code contractum/cstream}. */
public final class CStreamLibrary extends ListedLibrary {
  public CStreamLibrary() {
    super(
        """
        make-Recursive-CStream make-recursive-CStream make-recursive-cstream language->cstream
        make-Enumerated-CStream make-enumerated-CStream make-enumerated-cstream
        empty-CStream make-Normal-CStream make-Joint-CStream make-Concat-CStream
        make-Product-CStream make-Transduce-CStream make-Kleene-CStream make-Relay-CStream
        make-Delay-CStream CStream-filter CStream-distinct CStream-alpha-distinct
        CStream? CStream-real? CStream-empty? CStream-head CStream-cost CStream-tail
        CStream-transform CStream-display iterate
        CStream-count CStream-ref CStream-take CStream-for-each
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "make-Recursive-CStream", "make-recursive-CStream", "make-recursive-cstream" ->
          new StreamExpressions();
      case "language->cstream" -> new LanguageStreamForm();
      case "empty-CStream" -> CStream.EMPTY;
      case "make-Enumerated-CStream", "make-enumerated-CStream", "make-enumerated-cstream" ->
          of(name, 2, 2, given -> CStream.enumerated(given.cost(0), given.list(1)));
      case "make-Normal-CStream" ->
          of(name, 3, 3, given -> new Normal(given.cost(0), given.any(1), given.stream(2)));
      case "make-Joint-CStream" ->
          of(
              name,
              0,
              Procedure.MANY,
              given -> StreamExpressions.nest(Joint::new, given.streams(), 0));
      case "make-Concat-CStream" ->
          of(
              name,
              0,
              Procedure.MANY,
              given -> StreamExpressions.nest(Concat::new, given.streams(), 0));
      case "make-Product-CStream" ->
          of(
              name,
              2,
              4,
              given -> new Product(given.stream(0), given.stream(1), given.pairing(2, 1)));
      case "make-Transduce-CStream" ->
          of(name, 2, 3, given -> new Transduce(given.stream(0), given.mapping(1)));
      case "make-Kleene-CStream" -> of(name, 1, 5, CStreamLibrary::kleene);
      case "make-Relay-CStream" -> of(name, 1, 1, given -> new Relay(given.stream(0)));
      case "make-Delay-CStream" -> of(name, 1, 2, given -> delay(name, given));
      case "CStream-filter" -> of(name, 2, 2, CStreamLibrary::filter);
      case "CStream-distinct" -> of(name, 1, 2, CStreamLibrary::distinct);
      case "CStream-alpha-distinct" -> of(name, 1, 2, CStreamLibrary::alphaDistinct);
      default -> observer(name, host);
    };
  }

  private static Procedure observer(String name, Host host) {
    return switch (name) {
      case "CStream?" -> of(name, 1, 1, given -> given.any(0) instanceof CStream);
      case "CStream-real?" -> of(name, 1, 1, given -> given.stream(0).isReal());
      case "CStream-empty?" -> of(name, 1, 1, given -> given.stream(0).realise() == CStream.EMPTY);
      case "CStream-head" -> of(name, 1, 1, given -> normal(given).head());
      case "CStream-cost" -> of(name, 1, 1, given -> normal(given).cost());
      case "CStream-tail" -> of(name, 1, 1, given -> tail(given.stream(0)));
      case "CStream-transform" -> of(name, 1, 1, given -> given.stream(0).transform());
      case "CStream-display" -> of(name, 1, 2, given -> display(given, host));
      case "iterate" -> of(name, 3, 3, CStreamLibrary::iterate);
      case "CStream-count" -> of(name, 2, 2, given -> count(given, host));
      case "CStream-ref" -> of(name, 2, 2, given -> ref(given, host));
      case "CStream-take" -> of(name, 2, 2, given -> take(given, host));
      case "CStream-for-each" -> of(name, 3, 3, given -> forEach(given, host));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Procedure of(String name, int min, int max, Function<Arguments, Object> body) {
    return Primitive.of(name, min, max, values -> body.apply(new Arguments(name, values)));
  }

  private static CStream kleene(Arguments given) {
    return given.has(1)
        ? new Kleene(given.stream(0), given.mapping(1), given.pairing(3, 0))
        : new Kleene(given.stream(0));
  }

  private static CStream delay(String caller, Arguments given) {
    Procedure thunk = given.procedure(given.has(1) ? 1 : 0, 0);
    String name = given.has(1) ? Printer.display(given.any(0)) : "thunk";
    return new Delay(name, null, () -> new Arguments(caller + ": " + name, thunk.call()).stream(0));
  }

  private static CStream filter(Arguments given) {
    Procedure test = given.procedure(0, 1);
    return new Filter(given.stream(1), term -> !Boolean.FALSE.equals(test.call(term)));
  }

  private static CStream distinct(Arguments given) {
    return new Distinct(given.stream(0), given.has(1) ? given.procedure(1, 1)::call : term -> term);
  }

  private static CStream alphaDistinct(Arguments given) {
    return new Distinct(
        given.stream(0),
        given.has(1) ? given.take(1, Language.class, "compiled-lang?")::key : LambdaKey::of);
  }

  private static Normal normal(Arguments given) {
    if (given.stream(0).realise() instanceof Normal normal) {
      return normal;
    }
    throw given.violation("(not/c CStream-empty?)", given.any(0));
  }

  private static CStream tail(CStream stream) {
    return stream instanceof Normal normal ? normal.realTail() : stream.realise();
  }

  private static Object display(Arguments given, Host host) {
    OutputPort port =
        given.has(1) ? given.take(1, OutputPort.class, "output-port?") : host.output();
    port.write(new Display(Network.of(given.stream(0))).text());
    return Constant.VOID;
  }

  /** Develops the model's own network, and no further than the terms that are asked for. */
  private static Object iterate(Arguments given) {
    Procedure action = given.procedure(0, 2);
    CStream stream = given.stream(1);
    long count = given.natural(2);
    for (long i = 0; i < count; i++) {
      Stopped.check();
      stream = i == 0 ? stream.realise() : tail(stream);
      if (!(stream instanceof Normal normal)) {
        break;
      }
      action.call(normal.head(), normal.cost());
    }
    return Constant.VOID;
  }

  private static Object count(Arguments given, Host host) {
    Enumeration enumeration = enumeration(given.stream(0), host);
    String obstacle = enumeration.obstacle();
    if (obstacle != null) {
      host.warn(null, "CStream-count: " + obstacle);
    }
    long cost = given.natural(1);
    return Numbers.integer(enumeration.counts(cost).getOrDefault(cost, BigInteger.ZERO));
  }

  private static Object ref(Arguments given, Host host) {
    Term term = enumeration(given.stream(0), host).term(given.index(1));
    if (term == null) {
      throw given.violation("an index before the end of the stream", given.any(1));
    }
    return term.value();
  }

  private static Object take(Arguments given, Host host) {
    List<Object> terms = new ArrayList<>();
    enumeration(given.stream(0), host).take(given.natural(1), term -> terms.add(term.value()));
    return Lists.from(terms);
  }

  private static Object forEach(Arguments given, Host host) {
    Procedure action = given.procedure(0, 2);
    enumeration(given.stream(1), host)
        .upTo(given.natural(2), term -> action.call(term.value(), term.cost()));
    return Constant.VOID;
  }

  private static Enumeration enumeration(CStream stream, Host host) {
    LastRead last = host.service(LastRead.class, LastRead::new);
    if (last.stream != stream || last.enumeration == null) {
      last.enumeration = Enumeration.of(stream);
      last.stream = stream;
    }
    return last.enumeration;
  }

  /** Keeps the counts of the stream last used, so that a loop over indices finds them once. */
  private static final class LastRead {
    @Nullable CStream stream;
    @Nullable Enumeration enumeration;
  }
}
