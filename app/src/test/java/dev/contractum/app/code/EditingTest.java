package dev.contractum.app.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** In these texts, {@code ‸} is the caret. */
class EditingTest {
  private static String enter(String marked) {
    int caret = marked.indexOf('‸');
    String text = marked.replace("‸", "");
    return Indenter.newLine(new Code(text), caret, caret).applyTo(text);
  }

  private static String reindent(String text) {
    return Indenter.reindent(new Code(text), 0, text.length()).applyTo(text);
  }

  private static List<String> tokens(String text) {
    var code = new Code(text);
    return IntStream.range(0, code.size())
        .mapToObj(t -> code.kind(t) + " " + code.text(t))
        .toList();
  }

  @Test
  void bracketsInsideOtherTokensDoNotCount() {
    assertThat(tokens("(#\\( \")\\\"\" |a )| #|)#|(|#|# #rx\"(\" ;)\n-1/2]"))
        .containsExactly(
            "OPEN (",
            "CONSTANT #\\(",
            "STRING \")\\\"\"",
            "SYMBOL |a )|",
            "COMMENT #|)#|(|#|#",
            "STRING #rx\"(\"",
            "COMMENT ;)",
            "CONSTANT -1/2",
            "CLOSE ]");
  }

  @Test
  void longLinesBreakBetweenPartsOutermostFirst() {
    assertThat(LineBreaker.fit("(f (g 1) ,(h 2))", 20)).isEqualTo("(f (g 1) ,(h 2))");
    assertThat(LineBreaker.fit("(f (g 1 2 3) ,(h [4 5 6]))", 20))
        .isEqualTo("(f (g 1 2 3)\n   ,(h [4 5 6]))");
    assertThat(LineBreaker.fit("(1 2 3 4 5 6 7 8 9)", 12)).isEqualTo("(1 2 3 4 5 6\n 7 8 9)");
  }

  @Test
  void breakingLinesChangesOnlyBlanks() {
    String text =
        "(let ([x \"a  b\"] [y '(#\\  |c d|)]) ; note (\n (f . x) #;(g) #(1 2) `(,@y) ())";
    for (int columns = 1; columns < 40; columns++) {
      assertThat(tokens(LineBreaker.fit(text, columns))).isEqualTo(tokens(text));
    }
  }

  @Test
  void aDatumCommentHidesOneDatum() {
    var code = new Code("(a #;'(b c) d)");
    assertThat(code.children(0)).map(code::text).containsExactly("a", "d");
  }

  @Test
  void bracketsOfDifferentShapesAreUnbalanced() {
    var code = new Code("([) ]) (");
    assertThat(IntStream.range(0, code.size()).filter(code::isBalanced)).isEmpty();
    assertThat(new Code("[()]").isBalanced(3)).isTrue();
  }

  @Test
  void anyTextCanBeAnalysedAndIndentingChangesOnlyBlanks() {
    var random = new Random(1);
    List<String> pieces =
        List.of(
            "(",
            ")",
            "[",
            "]",
            "\"",
            "#",
            "|",
            ";",
            "\\",
            "\n",
            " ",
            "a",
            "define-language",
            "'",
            "::=",
            "𝔼");
    for (int round = 0; round < 3000; round++) {
      String text =
          random
              .ints(random.nextInt(14), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertThat(new Outline(new Code(text)).completions("define-lang", List.of()))
          .contains("define-language");
      assertThat(reindent(text).replace(" ", "")).isEqualTo(text.replace(" ", ""));
    }
  }

  @Test
  void deepNestingNeedsNoStack() {
    var code = new Code("(".repeat(100_000) + ")".repeat(100_000));
    assertThat(code.partner(0)).isEqualTo(199_999);
  }

  @Test
  void enterIndentsBodiesByTwoAndArgumentsUnderTheFirst() {
    assertThat(enter("(define (f x)‸ x)")).isEqualTo("(define (f x)\n  x)");
    assertThat(enter("(--> (a b) ‸c)")).isEqualTo("(--> (a b)\n     c)");
    assertThat(enter("(e ::= x‸")).isEqualTo("(e ::= x\n       ");
    assertThat(enter("((a b)‸")).isEqualTo("((a b)\n ");
    assertThat(enter("(a \"b ‸ c\")")).isEqualTo("(a \"b \n c\")");
  }

  @Test
  void reindentingFollowsLinesThatHaveMoved() {
    assertThat(reindent("   (define x\n(f 1\n2\n\n\"a\n b\"))"))
        .isEqualTo("(define x\n  (f 1\n     2\n\n     \"a\n b\"))");
  }

  @Test
  void commentsToggleBothWays() {
    String text = "  (a\n\n   b)\nc";
    String off = Comments.toggle(new Code(text), 0, 12).applyTo(text);
    assertThat(off).isEqualTo("  ;; (a\n\n  ;;  b)\nc");
    assertThat(Comments.toggle(new Code(off), 0, 18).applyTo(off)).isEqualTo(text);
  }

  @Test
  void theOutlineFindsEachKindOfDefinition() {
    String text =
        """
        (define-language L (e f ::= x) ((v w) 1) #:binding-forms (lam x e))
        (define-metafunction L size : e -> any [(size e) 1])
        (define-judgment-form L #:mode (types I O) [(types e_1 v)])
        (define ((curried a) b) a)
        #;(define hidden 1)
        """;
    var outline = new Outline(new Code(text));
    for (String name : List.of("size", "types", "curried")) {
      assertThat(outline.find(name, text.length()).orElseThrow().offset())
          .isEqualTo(text.indexOf(name));
    }
    assertThat(outline.find("e_1", 200).orElseThrow().offset()).isEqualTo(text.indexOf("e f"));
    assertThat(outline.find("hidden", 0)).isEmpty();
    assertThat(Stream.of("f_2", "w", "natural", "lam").filter(outline::isPatternVariable))
        .containsExactly("f_2", "w", "natural");
    assertThat(outline.completions("si", List.of("sin", "cos")))
        .startsWith("sin", "size", "side-condition");
  }

  @Test
  void texNamesExpandInCodeButNotInStrings() {
    assertThat(UnicodeNames.expand(new Code("(e_\\Gamma"), 9)).contains(new Edit(3, 9, "Γ"));
    assertThat(UnicodeNames.expand(new Code("\"\\to"), 4)).isEmpty();
    assertThat(UnicodeNames.expand(new Code("\\nothing"), 8)).isEmpty();
  }

  @Test
  void replacingIsLiteralAndCanKeepToWholeNames() {
    String text = "(e e_1 E .)";
    assertThat(new Search("e", true, true).replaceAll(text, "$1").orElseThrow().applyTo(text))
        .isEqualTo("($1 e_1 E .)");
    assertThat(new Search("e", false, false).occurrences(text, "")).hasSize(3);
    assertThat(new Search(".", false, false).occurrences(text, "")).hasSize(1);
  }
}
