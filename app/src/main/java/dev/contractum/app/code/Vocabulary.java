package dev.contractum.app.code;

import java.util.Set;

/** The names that are coloured and completed in every file. */
public final class Vocabulary {
  /** The special forms of Racket and Redex. */
  public static final Set<String> FORMS =
      words(
          """
          require provide module module+ module* define define-values define-syntax
          define-syntax-rule syntax-rules syntax-case syntax-parse struct define-struct lambda λ
          case-lambda let let* letrec let-values let*-values if cond else case when unless begin and
          or set! quote quasiquote match match* match-let match-lambda match-define for for* for/list
          for*/list for/fold for/and for/or for/sum for/hash for/set parameterize with-handlers
          define-language define-extended-language define-union-language define-metafunction
          define-metafunction/extension define-judgment-form define-extended-judgment-form
          define-overriding-judgment-form define-relation define-term reduction-relation
          extend-reduction-relation union-reduction-relations compatible-closure context-closure
          term term-let term-match term-match/single redex-match redex-match? redex-let redex-let*
          judgment-holds build-derivations apply-reduction-relation apply-reduction-relation*
          in-hole hide-hole hole name cross side-condition side-condition/hidden where where/hidden
          where/error fresh computed-name with substitute variable-not-in variables-not-in
          ::= --> -> traces traces/ps stepper test-equal test--> test-->> test-->>∃ test-->>E
          test-predicate test-match test-no-match test-judgment-holds test-results redex-check
          generate-term check-equal? check-true check-false test-case make-Recursive-CStream
          make-Enumerated-CStream
          """);

  /** The patterns that every language has. */
  public static final Set<String> PATTERNS =
      words(
          """
          any number natural integer real string boolean variable variable-except variable-prefix
          variable-not-otherwise-mentioned
          """);

  private Vocabulary() {}

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
