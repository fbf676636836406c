package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keyword options that lead a {@code syntax-parse} or a syntax class.
 *
 * @param attributes null unless they are declared
 * @param rest what follows the options
 */
record ParseOptions(
    Dialect dialect, @Nullable List<SyntaxPattern.Slot> attributes, List<Syntax> rest) {
  private static final Set<String> FLAGS =
      Set.of("opaque", "commit", "no-delimit-cut", "track-literals", "disable-colon-notation");

  static ParseOptions read(List<Syntax> parts) {
    List<Syntax> literals = new ArrayList<>();
    List<Syntax> spellings = new ArrayList<>();
    List<SyntaxPattern.Slot> attributes = null;
    int at = 0;
    while (at + 1 < parts.size() && parts.get(at).datum() instanceof Keyword option) {
      Syntax value = parts.get(at + 1);
      switch (option.name()) {
        case "literals" -> value.items().forEach(item -> literals.add(Lambdas.nameIn(item)));
        case "datum-literals" -> value.items().forEach(item -> spellings.add(Lambdas.nameIn(item)));
        case "attributes" ->
            attributes = value.items().stream().map(ParseOptions::attribute).toList();
        default -> {}
      }
      at += FLAGS.contains(option.name()) ? 1 : 2;
    }
    return new ParseOptions(
        new Dialect(literals, spellings, true), attributes, Shapes.from(parts, at));
  }

  /** Reads {@code name} or {@code [name depth]}. */
  static SyntaxPattern.Slot attribute(Syntax written) {
    List<Syntax> items = written.leadingItems();
    int depth =
        items.size() == 2 && items.get(1).datum() instanceof Long given ? given.intValue() : 0;
    return new SyntaxPattern.Slot(Lambdas.nameIn(written), depth);
  }
}
