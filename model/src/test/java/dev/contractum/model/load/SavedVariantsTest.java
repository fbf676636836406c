package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.contractum.model.api.TestResult;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bundled model gives the same results however it was saved. */
class SavedVariantsTest {
  private static final String TEACHING_HEADER =
      """
      ;; The first three lines of this file were inserted by DrRacket.
      ;; They record the language level.
      #reader(lib "htdp-advanced-reader.ss" "lang")((modname model) (read-case-sensitive #t))
      """;

  @TempDir Path folder;

  private static byte[] saved(String variant, String text) {
    String body = text.substring(text.indexOf('\n') + 1);
    String changed =
        switch (variant) {
          case "byte-order mark", "UTF-16LE", "UTF-16BE" -> "\uFEFF" + text;
          case "CRLF" -> text.replace("\n", "\r\n");
          case "CR" -> text.replace("\n", "\r");
          case "tabs" -> text.replace("  ", "\t");
          case "no-break spaces" -> text.replace("  ", "\u00A0\u00A0");
          case "comments first" -> ";; Week 3\n#| draft |#\n\n" + text;
          case "no #lang" -> body;
          case "teaching header" -> TEACHING_HEADER + body;
          case "module form" -> "(module model racket\n" + body + ")";
          case "windows-1252" -> text.replaceAll("[^\\x00-\\x7F]", "é");
          default -> text.strip();
        };
    return changed.getBytes(
        variant.matches("UTF.*|windows.*") ? Charset.forName(variant) : StandardCharsets.UTF_8);
  }

  private List<Boolean> outcomes(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("my model.rkt"), content);
    Transcript transcript = new Transcript();
    EngineThreads.call(() -> Models.test(Models.read(file), transcript));
    assertThat(transcript.warnings).isEmpty();
    return transcript.tests.stream().map(TestResult::passed).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "byte-order mark",
        "UTF-16LE",
        "UTF-16BE",
        "CRLF",
        "CR",
        "tabs",
        "no-break spaces",
        "comments first",
        "no #lang",
        "teaching header",
        "module form",
        "windows-1252",
        "no final line end"
      })
  void theTestsPassAsInTheCleanFile(String variant) throws IOException {
    // One letter stands for all that Windows-1252 lacks, which only a model without Greek survives.
    for (String name :
        variant.startsWith("windows")
            ? List.of("arithmetic.rkt")
            : List.of("arithmetic.rkt", "stlc.rkt", "threads.rkt")) {
      String text = BundledModels.read(name).orElseThrow();
      List<Boolean> clean = outcomes(text.getBytes(StandardCharsets.UTF_8));
      assertThat(outcomes(saved(variant, text))).isNotEmpty().containsOnly(true).isEqualTo(clean);
    }
  }

  @Test
  void drRacketsBinaryFormatIsNamed() {
    byte[] binary =
        "#reader(lib\"read.ss\"\"wxme\")WXME0109 ## \n#|\n".getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> outcomes(binary))
        .isInstanceOf(ModelError.class)
        .hasMessageContaining("DrRacket");
  }
}
