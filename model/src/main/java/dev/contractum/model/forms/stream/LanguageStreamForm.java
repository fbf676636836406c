package dev.contractum.model.forms.stream;

import dev.contractum.model.forms.PatternQuery;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.LanguageStream;
import dev.contractum.model.stream.Pools;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code language->cstream}. */
final class LanguageStreamForm implements Form {
  private static final String USAGE =
      "language pattern [#:variables list] [#:numbers list] [#:strings list]";

  @Override
  public Expr expand(Syntax form, Scope scope) {
    List<Syntax> operands = Shapes.operands(form, 2, USAGE);
    PatternQuery query = new PatternQuery(form, operands.get(0), operands.get(1), scope);
    List<Expr> values = new ArrayList<>(List.of(query.ready()));
    List<String> keywords = new ArrayList<>();
    for (int i = 2; i < operands.size(); i += 2) {
      String keyword =
          Stream.of("variables", "numbers", "strings")
              .filter(operands.get(i)::isKeyword)
              .findFirst()
              .orElse(null);
      if (keyword == null || keywords.contains(keyword) || i + 1 == operands.size()) {
        throw Shapes.badSyntax(form, operands.get(i), USAGE);
      }
      keywords.add(keyword);
      values.add(scope.expand(operands.get(i + 1)));
    }
    Pattern pattern = query.pattern();
    return new Expr.Native(given -> stream(pattern, keywords, given), values, form.span());
  }

  /** The values are the pattern made ready, then a list for each keyword. */
  private static CStream stream(Pattern pattern, List<String> keywords, Object[] values) {
    Arguments given = new Arguments("language->cstream", values);
    Pools pools = Pools.DEFAULT;
    for (int i = 0; i < keywords.size(); i++) {
      List<Object> pool = given.list(i + 1);
      pools =
          switch (keywords.get(i)) {
            case "variables" -> pools.withVariables(pool);
            case "numbers" -> pools.withNumbers(pool);
            default -> pools.withStrings(pool);
          };
    }
    PatternQuery.Ready ready = (PatternQuery.Ready) values[0];
    return LanguageStream.of(ready.language().grammar(), pattern, ready::test, pools);
  }
}
