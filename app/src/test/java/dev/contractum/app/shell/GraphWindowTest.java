package dev.contractum.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.canvas.SceneCanvas;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.viz.export.ExportFormat;
import dev.contractum.viz.graph.Emphasis;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.layout.Route;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Rect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class GraphWindowTest extends WindowDriver {
  private static final String COUNTER =
      """
      #lang racket
      (require redex)
      (define-language L (e ::= (count natural)))
      (define up
        (reduction-relation L
          (--> (count natural) (count ,(+ 1 (term natural))) "up")))
      (traces up (term (count 0)))
      """;

  private void awaitStatus(String part) {
    awaitText("#status", part);
  }

  @Test
  void typeExploreSelectExportBreakAndMend() throws IOException {
    launch(null);
    awaitStatus("9 terms 10 steps 1 value 1 stuck 1 cycle complete");
    explore("(+ (amb 1 2) 10)");
    awaitStatus("5 terms 4 steps 2 values complete");
    awaitText("#verdict", "an e of Amb");

    click(centreOf("(+ 2 10)"));
    awaitText("#next-steps", "add go → 12");
    awaitText("#path", "start → right");
    assertThat(graph().emphasis().marks())
        .contains(new Emphasis.Mark(node("12"), List.of(), Ink.CONTRACTUM));
    Route edge = graph().route(graph().graph().edge(0, node("(+ 2 10)")));
    click(onScreen(canvas(), edge.labelX(), edge.labelY()));
    awaitText(".card:chosen", "right");
    assertThat(graph().emphasis().marks()).contains(new Emphasis.Mark(0, List.of(1), Ink.REDEX));

    Path precious = Files.writeString(folder.resolve("precious.svg"), "kept");
    answer(folder.resolve("precious"));
    answer(folder.resolve("all"));
    Path svg = folder.resolve("all.svg");
    click("#export", "SVG…");
    awaitText("#message", "Exported " + svg);
    assertThat(Files.readString(svg)).contains("<svg", ">right<", ">12<");
    assertThat(precious).hasContent("kept");
    click(centreOf("11"));
    click("#export", "The path to the selection");
    Path json = answer(folder.resolve("path.json"));
    click("#export", "JSON…");
    awaitText("#message", "Exported " + json);
    assertThat(Files.readString(json)).contains("(+ 1 10)").doesNotContain("(+ 2 10)");
    answer(svg.resolve("nowhere.pdf"));
    click("#export", "PDF…");
    awaitText("#alerts", "cannot write");

    retype("(in-hole E e_2)", "(in-hole E e_2");
    awaitText("#broken", "last version that loaded");
    assertThat(shows(".gutter:error")).isTrue();
    assertThat(graph().graph().nodeCount()).isEqualTo(5);
    retype("(in-hole E e_2", "(in-hole E 7)");
    await("the graph to follow", () -> !shell.session().broken().get());
    assertThat(node("17")).isPositive();
    assertThat(shows("#broken")).isFalse();

    explore("(+ 1 (amb 2))");
    awaitText("#verdict", "(amb 2)");
    explore("(+ 1");
    awaitText("#verdict", "✕");
  }

  private Path export(String ending, String... items) {
    Path file = answer(folder.resolve("graph." + ending));
    click("#export");
    click(items);
    awaitText("#message", "Exported " + file);
    return file;
  }

  @Test
  void theMenuExportsForPapersAndCopiesAnImage() throws IOException {
    launch(null);
    Rect bounds = graph().bounds();
    BufferedImage png = ImageIO.read(export("png", "PNG", "2× size…").toFile());
    assertThat((double) png.getWidth()).isBetween(2 * bounds.width() - 1, 2 * bounds.width() + 100);
    assertThat(export("dot", ExportFormat.DOT.title() + "…"))
        .content()
        .contains("digraph", "(+ 3 7)");

    click(centreOf("(+ 3 7)"));
    click("#export", "The selection and its steps");
    assertThat(export("tex", ExportFormat.TIKZ.title() + "…"))
        .content()
        .contains("tikzpicture", "{add}")
        .doesNotContain("{right}");

    click("#export", "The whole graph");
    click("#export", "Black and white, for print");
    click("#export", "Copy as image");
    awaitText("#message", "Copied the picture");
    Image copy = read(() -> Clipboard.getSystemClipboard().getImage());
    assertThat(copy.getWidth()).isEqualTo(png.getWidth());
    int row = (int) (2 * (graph().box(node("(1 2)")).centreY() - bounds.y()));
    assertThat(
            IntStream.range(0, png.getWidth())
                .mapToObj(x -> copy.getPixelReader().getColor(x, row)))
        .allMatch(colour -> colour.getSaturation() == 0)
        .anyMatch(colour -> colour.getBrightness() < 0.5);
  }

  @Test
  void draggingTheMinimapTravelsThroughTheGraph() {
    launchModel(COUNTER);
    Rect last = graph().box(node("(count 199)"));
    Node minimap = find("#minimap");
    Bounds map = read(() -> minimap.localToScreen(minimap.getLayoutBounds()));
    Point2D top = new Point2D(map.getCenterX(), map.getMinY() + 8);
    drag(top, new Point2D(map.getCenterX(), map.getCenterY()));
    assertThat(read(canvas()::camera).y()).isBetween(0.45 * last.y(), 0.55 * last.y());
    drag(top, top.add(0, map.getHeight()));
    assertThat(read(canvas()::camera).y()).isGreaterThan(0.95 * last.y());
  }

  @Test
  void theViewMovesAndTheGraphAnswersQuestions() {
    launch(null);
    Point2D before = centreOf("(+ 3 7)");
    wheel(before, 1);
    assertThat(centreOf("(+ 3 7)").distance(before)).isLessThan(2);
    double zoomed = read(canvas()::camera).zoom();
    click("#fit");
    settle();
    assertThat(read(canvas()::camera).zoom()).isNotEqualTo(zoomed);
    drag(before, before.add(-40, 10));
    assertThat(centreOf("(+ 3 7)").distance(before.add(-40, 10))).isLessThan(2);

    click("#layout", "Left to right");
    assertThat(graph().box(node("10")).x()).isGreaterThan(graph().box(0).right());

    awaitText("#graph-verdict", "Can loop");
    click(".silence");
    assertThat(graph().graph().nodeCount()).as("sums are equations").isEqualTo(5);
    click(".silence");

    click("#search");
    type("(\\lambda x e)");
    awaitText("#found", "3 terms with a part that matches");
    press(KeyCode.SHORTCUT, KeyCode.A);
    type("(in-hole E (+ 3 e))");
    awaitText("#found", "3 terms matching the pattern");
    press(KeyCode.ENTER);
    awaitText("#selected-term", "(+ (+ 1 2) (+ 3 4))");
    press(KeyCode.ENTER);
    awaitText("#selected-term", "(+ 3 (+ 3 4))");
    press(KeyCode.F3);
    awaitText("#inspector", "Stuck");
    awaitText("#reasons", "WHY DOES NO RULE APPLY?");

    click("#ready-examples", "Two dice: four throws, but only three sums.");
    awaitStatus("3 values");
    awaitText("#legend", "β never fired");
    click("#values-pattern");
    type("4");
    press(KeyCode.ENTER);
    awaitStatus("1 value 2 stuck");
  }

  @Test
  void anEndlessGraphGrowsOnRequestAndKeepsWhatItHasAtAnError() {
    launchModel(COUNTER);
    awaitStatus("200 terms");
    click("#expand-level");
    awaitStatus("201 terms 200 steps 1 not expanded");
    click("#layout", "Fold straight chains");
    assertThat(node("(count 200)")).isEqualTo(1);
    click("#search");
    type("(count 600)");
    click("Explore until one is found");
    awaitText("#selected-term", "(count 600)");
    click("#expand-all", "#stop");
    awaitStatus("stopped");

    retype("(+ 1 (term natural))", "(/ (term natural) (- 5 (term natural)))");
    explore("(count 5)");
    awaitText("#broken", "division by zero");
    awaitText("#inspector", "rule \"up\"");
    assertThat(graph().graph().kind(0)).isEqualTo(NodeKind.FAILED);
  }

  @Test
  void theOptionsOfTracesApplyAndTestsLeadToTheirGraphs() {
    launchModel(
        """
        #lang racket
        (require redex)
        (define-language L (e ::= natural))
        (define r
          (reduction-relation L
            (--> e ,(+ (term e) 1) "one") (--> e ,(+ (term e) 2) "two") (--> e 0 "reset")))
        (define halve (reduction-relation L (--> e ,(quotient (term e) 2) (side-condition (> (term e) 1)))))
        (traces r '(1 10) #:multiple? #t
                #:reduce (λ (r t) (filter (λ (s) (not (equal? (car s) "reset")))
                                          (apply-reduction-relation/tag-with-names r t)))
                #:filter (λ (t name) (< t 4))
                #:pp (λ (t) (format "n=~a" t))
                #:pred (λ (t node) (if (member "two" (term-node-labels node)) "green" (odd? t)))
                #:colors '(("two" "blue")) #:edge-labels? #f)
        (test-->> halve 8 2)
        """);
    awaitStatus("4 terms 3 steps");
    GraphScene scene = graph();
    assertThat(scene.emphasis().nodeInk().apply(node("n=3"))).isEqualTo(Ink.GREEN);
    assertThat(scene.emphasis().nodeInk().apply(node("n=10"))).isEqualTo(Ink.RED);
    assertThat(scene.emphasis().nodeInk().apply(node("n=1"))).isNull();
    assertThat(scene.emphasis().ruleInks()).isEqualTo(Map.of("two", Ink.BLUE));
    assertThat(scene.style().ruleNames()).isFalse();

    click("Tests 1");
    awaitText("#test-summary", "0 passed, 1 failed");
    click("graph");
    awaitStatus("1 normal form");
    assertThat(node("4")).isEqualTo(1);
    click("Compare");
    awaitText("#comparison", "ONLY BY halve 1");
    var halving = (SceneCanvas) find("#first-graph");
    double narrow = read(halving::getWidth);
    press(KeyCode.SHORTCUT, KeyCode.B);
    settle();
    assertThat(read(halving::getWidth)).isGreaterThan(narrow + 100);
    Rect four = ((GraphScene) read(halving::picture)).box(1);
    click(onScreen(halving, four.centreX(), four.centreY()));
    awaitText("#compared-term", "4 r reaches it too, in 3 steps");
    press(KeyCode.SHORTCUT, KeyCode.T);
    type("6");
    awaitText("#verdict", "an e of L");
    assertThat(read(shell.query().text()::get)).isEqualTo("6");
  }
}
