package dev.contractum.model.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.load.Transcript;
import dev.contractum.model.source.Diagnostic;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each faulty model is refused at the right place, and with words that lead to the mend. */
class RedexErrorsTest {
  private static final String PRELUDE =
      """
      (require redex/reduction-semantics)
      (define-language L (n ::= natural) (e ::= n (neg e) (+ e e)) (x ::= variable))
      """;

  private static Arguments fault(String model, String place, String... says) {
    return Arguments.of(model, place, says);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("(redex-match L exp_1 1)", "exp_1", "found exp in exp_1", "n, e, x"),
        fault("(redex-match L (n (n ...)) 1)", "n", "at different depths"),
        fault("(redex-match L (n . e) 1)", "(n . e)", "dotted pairs"),
        fault("(redex-match L (... n) 1)", "...", "must follow a pattern"),
        fault(
            "(redex-match L (in-hole n e) 1)",
            "(redex-match L (in-hole n e) 1)",
            "exactly one hole"),
        fault("(redex-match L (neg ,x) 1)", ",x", "unquote disallowed"),
        fault(
            "(define-judgment-form L #:mode (j I) [(j e) (where 1 n)])",
            "n",
            "unbound pattern variable"),
        fault("(redex-match Nope n 1)", "Nope", "define-language"),
        fault("(reduction-relation L (--> (e ...) e))", "e", "missing ellipsis"),
        fault("(reduction-relation L (--> e (e ...)))", "...", "no pattern variable"),
        fault("(reduction-relation L (==> e e))", "==>", "not defined"),
        fault("(reduction-relation L (--> 1 2 a) (--> 2 3 \"a\"))", "\"a\"", "same name"),
        fault("(reduction-relation L (--> e e (when 1)))", "(when 1)", "unknown extra"),
        fault("(reduction-relation L (--> n ,(+ n 1)))", "n", "write (term n)"),
        fault("(define-language M (a ::= b) (b ::= a))", "a", "cycle of non-terminals"),
        fault("(define-extended-language M L (v ::= .... 1))", "....", "does not define it"),
        fault(
            "(define-extended-language M L #:binding-forms (λ x e #:refers-to y))",
            "y",
            "not a name"),
        fault(
            "(define-extended-language M L #:binding-forms (λ x e #:refers-to))",
            "#:refers-to",
            "expected something"),
        fault(
            "(define-extended-language M L #:binding-forms (λ (x ...) e #:refers-to x))",
            "x",
            "under 1 ellipses"),
        fault(
            "(define-extended-language M L #:binding-forms (λ x e #:refers-to (shadow x ...)))",
            "...",
            "repeats no name"),
        fault("(define-metafunction L [(f 1) 1] [(g 2) 2])", "g", "same name"),
        fault(
            "(define-judgment-form L #:mode (j I O) [(j e n_1)])",
            "n_1",
            "unbound pattern variable"),
        fault("(define-judgment-form L #:mode (j I O) [(j e)])", "(j e)", "2-ary"),
        fault(
            "(define-metafunction L f : e -> e [(f e) e]) (term (f (+ 1 (neg oops))))",
            "(f (+ 1 (neg oops)))",
            "not in my domain",
            "oops does not match e"),
        fault(
            "(define-metafunction L [(f (neg n)) 1] [(f 0) 0]) (term (f (neg no)))",
            "(f (neg no))",
            "no clauses matched",
            "clause 1 of f, no does not match n"),
        fault(
            "(apply-reduction-relation (reduction-relation L #:domain e (--> n (neg z) up)) 1)",
            "(--> n (neg z) up)",
            "via: the rule up",
            "z does not match e"),
        fault(
            "(apply-reduction-relation (reduction-relation L (--> n ,(car 1) \"first\")) 1)",
            "(car 1)",
            "in rule \"first\""),
        fault(
            "(define-metafunction L [(f n) 1 (where/error x n)]) (term (f 1))",
            "(where/error x n)",
            "did not match",
            "clause 1 of f"),
        fault(
            "(apply-reduction-relation (reduction-relation L (--> any n (where/error (_ ... n _ ...) any))) '(1 2))",
            "(--> any n (where/error (_ ... n _ ...) any))",
            "matched multiple ways"),
        fault(
            "(term-let ([(a ...) '(1)] [(b ...) '()]) (term ((a b) ...)))",
            "((a b) ...)",
            "of 1 and of 0"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isRefused(String model, String place, String[] says) {
    Diagnostic error = Transcript.errorOf(PRELUDE + model);
    assertThat(error.span().text()).isEqualTo(place);
    assertThat(error.message() + "\n" + error.hint()).contains(says);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(define-language M (V := a b)) | ::= was probably meant",
        "(define-metafunction L [(f n) n]) (redex-match? L (f n) 1) | f is a metafunction",
        "(reduction-relation L (--> n_1 n_2)) | no pattern binds n_2",
        "(require redex/pict) (render-language L) (render-term L (1 2)) | typesetting"
      })
  void isWarnedOfOnce(String model, String says) {
    assertThat(Transcript.of(PRELUDE + model).warnings)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(says);
  }
}
