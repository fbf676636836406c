package dev.contractum.model.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.contractum.model.reader.Reader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LambdaKeyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (lambda (x) (lambda (y) x)) | (lambda (y) (lambda (x) y)) | true
          (lambda (x) (lambda (x) x)) | (lambda (x) (lambda (y) y)) | true
          (lambda (x) (lambda (x) x)) | (lambda (x) (lambda (y) x)) | false
          (lambda (x . y) (set! y x)) | (lambda (y . x) (set! x y)) | true
          (lambda x x)                | (lambda (x) x)              | false
          (lambda (x) y)              | (lambda (y) y)              | false
          (lambda (x) 'x)             | (lambda (y) 'y)             | false
          (lambda (x x) x)            | (lambda (x y) y)            | false
          (lambda (quote) (quote quote)) | (lambda (f) (f f))       | true
          """)
  void keysAreEqualForAlphaVariantsOnly(String one, String other, boolean equal) {
    assertEquals(
        equal, LambdaKey.of(Reader.readDatum(one)).equals(LambdaKey.of(Reader.readDatum(other))));
  }
}
