package dev.contractum.model.racket.derived;

import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.LazyStream;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;

/** One use of {@code for/stream}, or of {@code for*}{@code /stream} if it is nested. */
record StreamLoop(Syntax form, Quasi quasi, boolean nested) {
  private static final String USAGE = "([name sequence] ... #:when test ...) body ...+";

  Syntax rewrite() {
    List<Syntax> parts = Shapes.operands(form, 2, USAGE);
    return quasi.build("(stream-lazy $0)", rounds(parts.get(0).items(), Shapes.from(parts, 1)));
  }

  private Syntax rounds(List<Syntax> clauses, List<Syntax> body) {
    if (clauses.isEmpty()) {
      return quasi.build("(stream (let () $@0))", body);
    }
    Syntax first = clauses.get(0);
    if ((first.isKeyword("when") || first.isKeyword("unless")) && clauses.size() > 1) {
      return quasi.build(
          first.isKeyword("when") ? "(if $0 $1 '())" : "(if $0 '() $1)",
          clauses.get(1),
          rounds(Shapes.from(clauses, 2), body));
    }
    List<Syntax> names = new ArrayList<>();
    List<Syntax> sequences = new ArrayList<>();
    do {
      List<Syntax> sides = Shapes.clause(form, clauses.get(sequences.size()), 2, 2, USAGE);
      names.addAll(sides.get(0).isIdentifier() ? sides.subList(0, 1) : sides.get(0).items());
      sequences.add(sides.get(1));
    } while (!nested
        && sequences.size() < clauses.size()
        && clauses.get(sequences.size()).isList());
    Procedure appendMap =
        Primitive.of2(
            "for/stream", (inner, sequence) -> LazyStream.appendMap((Procedure) inner, sequence));
    return quasi.build(
        "($0 (lambda $1 $2) (in-parallel $@3))",
        appendMap,
        names,
        rounds(Shapes.from(clauses, sequences.size()), body),
        sequences);
  }
}
