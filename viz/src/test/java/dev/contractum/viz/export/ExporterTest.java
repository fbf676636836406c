package dev.contractum.viz.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.graph.GraphStyle;
import dev.contractum.viz.graph.Graphs;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Drawing;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ExporterTest {
  private static final String TERM = "(</text> \"&amp;\\\\N%$\" ⊨ 𝔼 fi)";
  private static final String RULE = "<b>\\input{x}\"";

  @TempDir Path folder;

  private Path export(String name) throws IOException {
    Path file = folder.resolve(name);
    GraphScene scene =
        GraphScene.of(Graphs.of(TERM + " | " + RULE + " | 1", "1 | again | 1"), GraphStyle.DEFAULT);
    assertThat(Exporter.DEFAULT.write(scene, file)).isEmpty();
    return file;
  }

  @Test
  void svgIsWellFormedAndKeepsText() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(export("g.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent().lines()).contains(TERM, RULE);
  }

  @Test
  void pdfKeepsTextAndFallsBackBetweenFonts() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(export("g.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf).replace(" ", ""))
          .contains(TERM.replace(" ", ""), RULE);
    }
  }

  @Test
  void aCharacterThatNoFontHasIsAWarning() throws IOException {
    GraphScene scene = GraphScene.of(Graphs.of("漢 | a | 1"), GraphStyle.DEFAULT);
    assertThat(Exporter.DEFAULT.write(scene, folder.resolve("g.pdf")))
        .singleElement()
        .asString()
        .contains("漢");
  }

  @Test
  void dotEscapesWhatGraphvizWouldExpand() throws IOException {
    assertThat(export("g.dot"))
        .content(StandardCharsets.UTF_8)
        .contains("(</text> \\\"&amp;amp;\\\\\\\\N%$\\\" ⊨ 𝔼 fi)\\l")
        .contains("n0 -> n1 [label=\"<b>\\\\input{x}\\\"\"");
  }

  @Test
  void jsonHasWholeTermsRulesAndCycles() throws IOException {
    assertThat(export("g.json"))
        .content(StandardCharsets.UTF_8)
        .startsWith("{\"format\": 1,")
        .contains("{\"id\": 0, \"term\": \"(</text> \\\"&amp;\\\\\\\\N%$\\\" ⊨ 𝔼 fi)\", \"x\": ")
        .contains("{\"from\": 1, \"to\": 1, \"rules\": [\"again\"]}")
        .contains("\"cycles\": [\n  [1]]}");
  }

  @Test
  void tikzIsAsciiWithNoMarkupFromTheModel() throws IOException {
    assertThat(export("g.tex"))
        .content(StandardCharsets.UTF_8)
        .matches("\\p{ASCII}*")
        .contains("$\\models$", "\\char37\\kern", "input")
        .doesNotContain("\\input");
  }

  @Test
  void pngHasTheScaleAndThePalette() throws IOException {
    Drawing drawing = new Drawing();
    drawing.add(Box.filled(new Rect(0, 0, 84, 34), 0, Ink.RED));
    Path file = folder.resolve("g.png");
    new Exporter(Palette.DARK, 3).write(drawing, file);
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 150);
    assertThat(image.getRGB(1, 1) & 0xffffff).isEqualTo(Palette.DARK.rgb(Ink.BACKGROUND));
    assertThat(image.getRGB(150, 75) & 0xffffff).isEqualTo(Palette.DARK.rgb(Ink.RED));
  }

  @ParameterizedTest
  @CsvSource({"8176, 0", "8177, 1"})
  void aPngOverTheLimitIsScaledToFit(double width, int warnings) throws IOException {
    Drawing drawing = new Drawing();
    drawing.add(Box.filled(new Rect(0, 0, width, 1), 0, Ink.RED));
    Path file = folder.resolve("g.png");
    assertThat(Exporter.DEFAULT.write(drawing, file)).hasSize(warnings);
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(Exporter.MOST_PIXELS);
  }

  @Test
  void graphvizReadsMarkupAndVeryLongNamesAsText() throws Exception {
    Graphs.assumeDot();
    String name = "x".repeat(1999) + "𝔼\\" + "y".repeat(20_000);
    Path file = folder.resolve("g.dot");
    Exporter.DEFAULT.write(
        GraphScene.of(
            Graphs.of(TERM + " | " + RULE + " | 1", "1 | " + name + " | 1"), GraphStyle.DEFAULT),
        file);
    Process dot = new ProcessBuilder("dot", "-Tsvg", "-O", file.toString()).start();
    assertThat(dot.waitFor()).isZero();
    DocumentBuilderFactory offline = DocumentBuilderFactory.newInstance();
    offline.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Document svg = offline.newDocumentBuilder().parse(folder.resolve("g.dot.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent().lines()).contains(TERM, RULE, name);
  }

  @Test
  void postScriptHoldsNoTextOfTheModel() throws IOException {
    assertThat(export("g.ps"))
        .content(StandardCharsets.UTF_8)
        .startsWith("%!PS-Adobe-3.0 EPSF-3.0")
        .contains(" letter\n")
        .doesNotContain("(", "\\", "input");
  }

  @Test
  void tikzHasAccentsAndNamesWhatPdfLatexLacks() throws IOException {
    Path file = folder.resolve("g.tex");
    GraphScene scene = GraphScene.of(Graphs.of("漢 | réduïre | 1"), GraphStyle.DEFAULT);
    assertThat(Exporter.DEFAULT.write(scene, file)).singleElement().asString().contains("? for 漢;");
    assertThat(file).content().contains("r\\'{e}du\\\"{\\i}re");
  }

  @Test
  void aVeryLongPdfStaysOnAPageThatReadersAccept() throws IOException {
    double length = 7_654_321;
    Drawing drawing = new Drawing();
    drawing.add(Box.filled(new Rect(8, 8, 40, length - 16), 0, Ink.RED));
    Path file = folder.resolve("g.pdf");
    Exporter.DEFAULT.write(drawing, file);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDRectangle page = pdf.getPage(0).getMediaBox();
      assertThat(page.getWidth()).isEqualTo(3);
      assertThat(page.getHeight()).isBetween(14_000f, 14_400f);
      COSNumber scale = (COSNumber) new PDFStreamParser(pdf.getPage(0)).parseNextToken();
      assertThat(scale.floatValue() * length).isCloseTo(page.getHeight(), within(0.1));
    }
  }
}
