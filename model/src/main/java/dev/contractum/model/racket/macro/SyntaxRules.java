package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code syntax-rules}: a transformer made of patterns and templates, with no code to run. */
final class SyntaxRules extends Primitive {
  private static final String USAGE = "(literal ...) [pattern template] ...";

  private final List<Rule> rules = new ArrayList<>();

  private static final class Rule implements SyntaxTemplate.Inputs {
    final SyntaxPattern pattern;
    final SyntaxTemplate template;
    final boolean isCompound;

    /** Each mention of a variable has a value of its own, as mentions may repeat differently. */
    final List<Integer> mentioned = new ArrayList<>();

    Rule(SyntaxPattern pattern, Syntax template) {
      this.pattern = pattern;
      this.isCompound = template.datum() instanceof Pair;
      this.template = new SyntaxTemplate(template, pattern.scope, this);
    }

    @Override
    public SyntaxTemplate.@Nullable Use variable(Syntax identifier) {
      int slot = pattern.indexOf(identifier);
      if (slot < 0) {
        return null;
      }
      mentioned.add(slot);
      return new SyntaxTemplate.Use(mentioned.size() - 1, pattern.slots().get(slot).depth());
    }

    @Override
    public int escape(Syntax expression) {
      return -1;
    }
  }

  SyntaxRules(Syntax form, Scope scope) {
    super("syntax-rules", 1, 1);
    List<Syntax> parts = Shapes.operands(form, 1, USAGE);
    Dialect dialect = Dialect.plain(parts.get(0).items());
    for (Syntax clause : Shapes.from(parts, 1)) {
      List<Syntax> sides = Shapes.clause(form, clause, 2, 2, USAGE);
      Syntax shape = sides.get(0);
      if (shape.datum() instanceof Pair pair && !form.startsWith("syntax-id-rules")) {
        shape = shape.derive(new Pair(Symbol.of("_"), pair.cdr));
      }
      rules.add(new Rule(new SyntaxPattern(shape, dialect, scope), sides.get(1)));
    }
  }

  @Override
  protected Object run(Object[] arguments) {
    Syntax input = Syntax.wrap(arguments[0], null, null);
    for (Rule rule : rules) {
      Matcher.Attempt attempt = rule.pattern.newAttempt(arguments);
      if (rule.pattern.matches(input, attempt)) {
        Object[] matched = Matching.valuesOf(attempt);
        Object[] values = new Object[rule.mentioned.size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = matched[rule.mentioned.get(i)];
        }
        Syntax output = rule.template.instantiate(values);
        // A failed test or a failed call is reported where the macro was used.
        return rule.isCompound
            ? new Syntax(output.datum(), input.span(), output.context())
            : output;
      }
    }
    throw Matching.badSyntax(input);
  }
}
