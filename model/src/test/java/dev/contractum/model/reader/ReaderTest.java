package dev.contractum.model.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  /** The right-hand sides are what Racket 8.7 writes. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      [a {b} . (c)] => (a (b) c)
      (1 . < . 2) => (< 1 2)
      (a #;b #| c #| d |# |# . #;x e) => (a . e)
      `(,a ,@b #'c) => (quasiquote ((unquote a) (unquote-splicing b) (syntax c)))
      (|a b| a\\|b || |1| 1+ - ... .5 -1/2 4/2) => (|a b| a\\|b || |1| 1+ - ... 0.5 -1/2 2)
      (#xff #e1.25 #i1/4 1e20 1e-7 -inf.0 12345678901234567890) => (255 5/4 0.25 1e+20 1e-7 -inf.0 12345678901234567890)
      (#\\a #\\space #\\( #\\λ #\\u1 #\\101) => (#\\a #\\space #\\( #\\λ #\\u0001 #\\A)
      ("a\\n\\x41\\u3bb" #"a\\0" #px"\\\\d" #:k) => ("a\\nAλ" #"a\\0" #px"\\\\d" #:k)
      (#(1 2) #3(1) #&a #hasheq((a . 1)) #s(p 1) #true) => (#(1 2) #(1 1 1) #&a #hasheq((a . 1)) #s(p 1) #t)
      """)
  void readsAndWritesAsRacketDoes(String text, String written) {
    Object datum = Reader.readDatum(text);
    assertThat(Printer.write(datum)).isEqualTo(written);
    assertThat(Reader.readDatum(written)).isEqualTo(datum);
  }

  @Test
  void keepsPositionsAndTheLanguage() {
    ModuleText module =
        Reader.readModule(
            Source.of("m", ";; note\n#lang racket/base\n(a\n  (λ b))\n#<<END\nx\nEND\n"));
    assertThat(module.language().isNamed("racket/base")).isTrue();
    assertThat(module.forms().get(0).items().get(1).items().get(1).span()).hasToString("m:4:5");
    assertThat(module.forms().get(1).datum()).isEqualTo("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      (f¶  (g (h x)¶  (k))¶(next) => m:2:2 => opened on line 2 should be closed before line 3
      (a [b) c) => m:1:5 => expected `]` to close `[` on line 1
      (f¶  (g))¶  (h)) => m:3:5 => starts on line 1 closes too early, on line 2
      (a)) => m:1:3 => unexpected `)`
      (a . b c) => m:1:5 => illegal use of `.`
      (a "b) => m:1:3 => expected a closing
      (a ') => m:1:3 => expected an element after
      (#\\bogus) => m:1:1 => bad character constant
      (a \033[32mb\033[0m) => m:1:3 => colour code
      1/0 => m:1:0 => division by zero
      §#reader(lib"read.ss""wxme")WXME0108§ => m:1:0 => binary format
      """)
  void locatesAndExplainsErrors(String text, String place, String says) {
    assertThatThrownBy(() -> Reader.read(Source.of("m", text.replace('¶', '\n'))))
        .isInstanceOfSatisfying(
            ModelError.class,
            e -> assertThat(e.diagnostic().render()).startsWith(place + ":").contains(says));
  }

  @Test
  void refusesNestingOverTheLimitOnly() {
    String deepest = "(".repeat(Reader.MAX_NESTING) + ")".repeat(Reader.MAX_NESTING);
    assertThat(Reader.read(Source.of("m", deepest)).size()).isEqualTo(1);
    assertThatThrownBy(() -> Reader.read(Source.of("m", "(" + deepest + ")")))
        .hasMessageContaining("limit of 100,000");
  }

  @Test
  void warnsOfTypographicQuotes() {
    assertThat(Reader.readModule(Source.of("m", "(display “hi”)")).warnings().get(0).message())
        .contains("typographic");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void decodesFilesAndSavesThemTheSameWay(String charset, boolean marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((marked ? "\uFEFF" : "") + "(é" + lineEnd + "€)").getBytes(Charset.forName(charset));
      SavedText saved = SavedText.decode(bytes);
      assertThat(saved.text()).isEqualTo("(é\n€)");
      assertThat(saved.encode(saved.text())).isEqualTo(bytes);
    }
  }
}
