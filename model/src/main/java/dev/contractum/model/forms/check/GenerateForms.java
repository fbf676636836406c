package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.GenerationFailure;
import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.check.generate.LeftSide;
import dev.contractum.model.check.generate.OrderedTerms;
import dev.contractum.model.check.generate.RandomTerms;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.SortSource;
import dev.contractum.model.check.solve.Satisfying;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Metafunction;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;

/** {@code generate-term} and {@code redex-generator}. */
final class GenerateForms {
  private static final String WHO = "generate-term";
  private static final String USAGE =
      "language pattern [size] …), or with #:i-th [index], #:satisfying (judgment pattern ...)"
          + " or #:source relation (…";

  /** How often {@code redex-generator} meets an old term before it aims at larger ones. */
  private static final int REPEATS_PER_SIZE = 4;

  private static final int MOST_REPEATS = 60;

  private GenerateForms() {}

  static Expr generateTerm(Syntax form, Scope scope) {
    List<Syntax> operands = Shapes.operands(form, 2, USAGE);
    Testing testing = Testing.of(scope.host());
    if (operands.get(0).isKeyword("source")) {
      Expr source = scope.expand(operands.get(1));
      Expr generator = Expr.invoke(values -> fromCases(values[0], testing), form.span(), source);
      return applied(generator, form, Shapes.from(operands, 2), scope);
    }
    Subject subject = Subject.of(form, USAGE, scope);
    boolean indexed = !subject.rest.isEmpty() && subject.rest.get(0).isKeyword("i-th");
    Expr generator =
        Expr.invoke(
            values -> {
              Subject.Ready ready = (Subject.Ready) values[0];
              return ready.isSatisfying()
                  ? satisfying(ready)
                  : indexed ? indexed(ready.sort()) : new FromPattern(ready);
            },
            form.span(),
            subject.ready());
    return applied(generator, form, Shapes.from(subject.rest, indexed ? 1 : 0), scope);
  }

  /** The generator itself if there are no further operands, and otherwise its term. */
  private static Expr applied(Expr generator, Syntax form, List<Syntax> rest, Scope scope) {
    if (rest.isEmpty()) {
      return generator;
    }
    Options.Written options = new Options.Written(form, rest, scope, "attempt-num retries");
    if (options.plain.size() != 1) {
      throw Shapes.badSyntax(form, form, USAGE);
    }
    return Expr.invoke(
        values ->
            ((Procedure) values[0])
                .applyWithKeywords(((Options) values[2]).values(), new Object[] {values[1]}),
        form.span(),
        generator,
        scope.expand(options.plain.get(0)),
        options.value());
  }

  /** A procedure from a size, and perhaps keywords, to a random term. */
  private abstract static class Sized extends Procedure {
    final Testing testing;

    Sized(Testing testing) {
      this.testing = testing;
    }

    abstract Object term(RandomTerms terms, SplittableRandom random, int size, int retries);

    @Override
    public String name() {
      return WHO;
    }

    @Override
    public int minArity() {
      return 1;
    }

    @Override
    public int maxArity() {
      return 1;
    }

    @Override
    public Object apply(Object[] arguments) {
      return applyWithKeywords(Map.of(), arguments);
    }

    @Override
    public Object applyWithKeywords(Map<String, Object> keywords, Object[] arguments) {
      for (String keyword : keywords.keySet()) {
        if (!keyword.equals("attempt-num") && !keyword.equals("retries")) {
          throw unexpectedKeyword(keyword);
        }
      }
      if (arguments.length != 1) {
        throw arityError(arguments.length);
      }
      Options options = new Options(WHO, keywords);
      SplittableRandom random = testing.random();
      RandomTerms terms =
          new RandomTerms(random, options.natural("attempt-num", 1), options.retries());
      try {
        return term(terms, random, Options.size(WHO, arguments[0]), options.retries());
      } catch (GenerationFailure failure) {
        throw failure.of(WHO);
      }
    }
  }

  private static final class FromPattern extends Sized implements SortSource {
    private final Sort sort;

    FromPattern(Subject.Ready subject) {
      super(subject.testing());
      sort = subject.sort();
    }

    @Override
    Object term(RandomTerms terms, SplittableRandom random, int size, int retries) {
      return terms.term(sort, size);
    }

    @Override
    public Sort sort() {
      return sort;
    }

    @Override
    public Grammars grammars() {
      return testing.grammars;
    }

    @Override
    public void seedModel(long seed) {
      testing.seed(seed);
    }
  }

  /** The left sides of a relation or a metafunction. */
  static List<LeftSide> cases(String who, Object source, Testing testing) {
    if (!(source instanceof ReductionRelation || source instanceof Metafunction)) {
      throw Call.violation(who, "reduction-relation?", source);
    }
    List<LeftSide> cases = LeftSide.allOf(source, testing.grammars);
    for (LeftSide each : cases) {
      each.sort().requireFinite(who);
    }
    return cases;
  }

  /** A rule whose left side has no term in the domain gives way to another. */
  private static Procedure fromCases(Object source, Testing testing) {
    List<LeftSide> cases = cases(WHO, source, testing);
    return new Sized(testing) {
      @Override
      Object term(RandomTerms terms, SplittableRandom random, int size, int retries) {
        List<LeftSide> left = new ArrayList<>(cases);
        while (left.size() > 1) {
          try {
            return left.remove(random.nextInt(left.size())).term(terms, size, retries);
          } catch (GenerationFailure none) {
            Stopped.check();
          }
        }
        if (left.isEmpty()) {
          throw new ModelError(GenerationFailure.KIND, WHO + ": the source has no rule or clause");
        }
        return left.get(0).term(terms, size, retries);
      }
    };
  }

  private static Procedure indexed(Sort sort) {
    OrderedTerms terms = enumeration(WHO, sort);
    return Primitive.of1(
        WHO,
        index -> {
          if (!Numbers.isNatural(index)) {
            throw Call.violation(WHO, "exact-nonnegative-integer?", index);
          }
          return nth(WHO, sort, terms, Numbers.numerator(index));
        });
  }

  static OrderedTerms enumeration(String who, Sort sort) {
    if (sort.ordered().isGuarded()) {
      throw cannotEnumerate(who, sort)
          .withHint("terms under a side-condition can only be drawn at random");
    }
    return sort.ordered();
  }

  static Object nth(String who, Sort sort, OrderedTerms terms, BigInteger index) {
    Object term = terms.nth(index);
    if (term == null) {
      throw cannotEnumerate(who, sort).withHint("no term was found that meets its _!_ names");
    }
    return term;
  }

  private static ModelError cannotEnumerate(String who, Sort sort) {
    return new ModelError(
        ModelError.FAIL, who + ": cannot enumerate " + Patterns.show(sort.pattern()));
  }

  private static Procedure satisfying(Subject.Ready subject) {
    Satisfying satisfying = subject.satisfying();
    return Primitive.of1(
        WHO,
        size ->
            Objects.requireNonNullElse(
                satisfying.term(subject.testing().random(), Options.size(WHO, size), 1), false));
  }

  static Expr redexGenerator(Syntax form, Scope scope) {
    String usage = "language (judgment pattern ...) size";
    Subject subject = new Subject(form, Shapes.operands(form, 3, usage), true, scope);
    if (subject.rest.size() != 1) {
      throw Shapes.badSyntax(form, form, usage);
    }
    return Expr.invoke(
        values -> distinct((Subject.Ready) values[0], Options.size("redex-generator", values[1])),
        form.span(),
        subject.ready(),
        scope.expand(subject.rest.get(0)));
  }

  private static Procedure distinct(Subject.Ready subject, int size) {
    Satisfying satisfying = subject.satisfying();
    Set<Object> given = new HashSet<>();
    return Primitive.of(
        "redex-generator",
        0,
        0,
        none -> {
          SplittableRandom random = subject.testing().random();
          for (int repeats = 0; repeats < MOST_REPEATS; repeats++) {
            int growth = repeats / REPEATS_PER_SIZE;
            Object term = satisfying.term(random, size + growth * growth, 1 + given.size());
            if (term == null || given.add(term)) {
              return Objects.requireNonNullElse(term, false);
            }
          }
          return false;
        });
  }
}
