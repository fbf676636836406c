package dev.contractum.model.forms.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.load.Models;
import dev.contractum.model.load.Transcript;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.Source;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Growth;
import dev.contractum.model.stream.Pools;
import dev.contractum.model.stream.StreamSource;
import dev.contractum.model.stream.Term;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageStreamTest {
  private static final String PRELUDE =
      """
      (require contractum/cstream redex/reduction-semantics)
      (define-language L
        (e ::= v x (e e))
        (v ::= x (lambda x e))
        (x ::= variable-not-otherwise-mentioned)
        (E ::= hole (E e))
        (tree ::= (node forest))
        (forest ::= (tree ...))
        (endless ::= (next endless))
        (odd ::= (side-condition natural_1 (odd? (term natural_1))))
        (k ::= y)
        #:binding-forms (lambda x e #:refers-to x))
      (define (show s n) (iterate (λ (term cost) (printf "{~a}~s " cost term)) s n))
      (define (counts s . costs) (write (map (λ (cost) (CStream-count s cost)) costs)))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (counts (language->cstream L e) 1 3 5 7) | (2 8 48 352)
          (show (language->cstream L x) 9) | {1}x {1}z
          (show (language->cstream L x #:variables '(lambda p q)) 9) | {1}p {1}q
          (show (language->cstream L natural #:numbers '(-1 2.5 7)) 9) | {1}7
          (show (language->cstream L (string boolean) #:strings '("s")) 9) | {3}("s" #t) {3}("s" #f)
          (show (language->cstream L (variable-prefix tmp)) 9) | {1}tmpx {1}tmpy
          (show (language->cstream L tree) 2) | {2}(node ()) {4}(node ((node ())))
          (show (language->cstream L endless) 9) (display 'none) | none
          (show (language->cstream L (odd odd)) 9) | {3}(1 1)
          (show (language->cstream L (x_1 x_1)) 9) | {3}(x x) {3}(z z)
          (show (language->cstream L (x_!_ x_!_)) 9) | {3}(x z) {3}(z x)
          (show (language->cstream L (x_!_ ...)) 9) | {1}() {2}(x) {2}(z) {3}(x z) {3}(z x)
          (show (language->cstream L (a ..._n b ..._n)) 2) | {1}() {3}(a b)
          (show (language->cstream L (in-hole E k)) 2) | {2}y {4}(y x)
          (counts (language->cstream L any) 1 2) | (5 5)
          (counts (CStream-alpha-distinct (language->cstream L v) L) 1 3) | (2 3)
          """)
  void prints(String program, String expected) {
    assertThat(Transcript.of(PRELUDE + program).output.toString())
        .isEqualToIgnoringWhitespace(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"amb", "stlc", "threads", "core-scheme", "unordered-scheme"})
  void everyNonTerminalOfAModelGivesItsOwnTermsInOrder(String name) throws IOException {
    Source source = Models.read(Path.of("../resources/models", name + ".rkt"));
    int checked = EngineThreads.call(() -> check(Models.load(source, new Transcript())));
    assertThat(checked).isGreaterThan(100);
  }

  private static int check(Model model) {
    int checked = 0;
    for (StreamSource source : StreamSource.of(model)) {
      Language language = (Language) model.value(source.language());
      String nonTerminal = source.name().substring(source.language().length() + 1);
      CStream stream = source.open(Pools.DEFAULT);
      List<Term> terms = new ArrayList<>();
      new Growth(stream).take(40, terms::add);
      assertThat(terms)
          .as(source.name())
          .isNotEmpty()
          .isSortedAccordingTo(Comparator.comparing(Term::cost))
          .allMatch(term -> language.matches(nonTerminal, term.value()));
      checked += terms.size();
    }
    return checked;
  }
}
