package dev.contractum.model.pretty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.reader.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PrettyPrinterTest {
  private static PrettyTerm print(String term, int width) {
    return PrettyPrinter.whole(width, Set.of(Symbol.of("λ"), Symbol.of("+")))
        .print(Reader.readDatum(term));
  }

  private static Object randomTerm(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return List.of(Symbol.of("λ"), Symbol.of("a b"), Symbol.of("if"), 12L, "s\n")
          .get(random.nextInt(5));
    }
    List<Object> items =
        Stream.generate(() -> randomTerm(random, depth - 1)).limit(random.nextInt(5)).toList();
    return Lists.from(items, random.nextInt(9) == 0 ? 1L : Constant.EMPTY);
  }

  private static String at(PrettyTerm pretty, List<Integer> path) {
    PrettyTerm.Range range = pretty.range(path);
    return pretty.text().substring(range.start(), range.end());
  }

  @Test
  void breaksLinesAsLispProgrammersDo() {
    assertThat(print("(λ (f x) (if (zero? x) (f (+ x 1)) (f (+ x 2))))", 24).text())
        .isEqualTo(
            """
            (λ (f x)
              (if (zero? x)
                  (f (+ x 1))
                  (f (+ x 2))))\
            """);
  }

  @Test
  void coloursTheLanguagesWordsButNotItsOperators() {
    assertThat(print("(λ + 1)", 40).lines().get(0))
        .filteredOn(run -> run.token() != Token.PUNCTUATION)
        .extracting(PrettyTerm.Run::token)
        .containsExactly(Token.KEYWORD, Token.SYMBOL, Token.NUMBER);
  }

  @Test
  void whatIsPrintedReadsBackAndPathsFindSubterms() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      Object term = randomTerm(random, 6);
      PrettyPrinter printer = PrettyPrinter.whole(20 + random.nextInt(40), Set.of());
      PrettyTerm pretty = printer.print(term);
      assertThat(printer.measure(term)).isEqualTo(pretty.size());
      assertThat(Reader.readDatum(pretty.text())).isEqualTo(term);
      assertThat(pretty.columns())
          .isEqualTo(pretty.text().lines().mapToInt(Columns::of).max().orElse(0));
      assertThat(pretty.lines()).hasSize(pretty.lineCount());
      List<Integer> path = new ArrayList<>();
      for (Object part = term; part instanceof Pair; ) {
        List<Object> items = Lists.toJava(part);
        path.add(random.nextInt(items.size()));
        part = items.get(path.get(path.size() - 1));
        assertThat(Reader.readDatum(at(pretty, path))).isEqualTo(part);
        assertThat(pretty.pathAt(pretty.range(path).start())).isEqualTo(path);
      }
    }
  }

  @Test
  void hugeAndDeepTermsAreElidedVisibly() {
    Object doubled = 1L;
    Object deep = 1L;
    for (int i = 0; i < 100_000; i++) {
      doubled = Lists.of(doubled, doubled);
      deep = Lists.of(Symbol.of("s"), deep);
    }
    for (Object term :
        List.of(doubled, deep, Lists.from(Collections.nCopies(9999, 1L)), "x".repeat(9999))) {
      PrettyTerm pretty = new PrettyPrinter(50, 200, Set.of()).print(term);
      assertThat(pretty.isElided()).isTrue();
      assertThat(pretty.text()).contains("⋯");
      assertThat(pretty.columns()).isLessThan(60);
      assertThat(pretty.lineCount()).isLessThan(120);
    }
  }

  @Test
  void theFocusIsElidedLast() {
    Object term = Reader.readDatum("(" + "(a b c) ".repeat(50) + "(x (y (z 1))))");
    List<Integer> focus = List.of(50, 1, 1);
    assertThat(at(new PrettyPrinter(50, 20, Set.of()).print(term), focus)).isEqualTo("⋯");
    assertThat(at(new PrettyPrinter(50, 20, Set.of()).print(term, focus), focus))
        .isEqualTo("(z 1)");
  }
}
