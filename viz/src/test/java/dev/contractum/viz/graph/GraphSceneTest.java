package dev.contractum.viz.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.graph.Explorer;
import dev.contractum.viz.layout.Direction;
import dev.contractum.viz.layout.Layout;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Polygon;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Shape;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Text;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphSceneTest {
  /** Keeps what is painted. */
  private static final class Recorder implements Painter {
    final List<Shape> shapes = new ArrayList<>();

    @Override
    public void box(Box box) {
      shapes.add(box);
    }

    @Override
    public void curve(Curve curve) {
      shapes.add(curve);
    }

    @Override
    public void polygon(Polygon polygon) {
      shapes.add(polygon);
    }

    @Override
    public void text(Text text) {
      shapes.add(text);
    }
  }

  private static List<Shape> painted(Scene scene, Rect visible, double zoom) {
    Recorder recorder = new Recorder();
    scene.paint(recorder, visible, zoom);
    return recorder.shapes;
  }

  private static List<Text> texts(List<Shape> shapes) {
    return shapes.stream().filter(Text.class::isInstance).map(Text.class::cast).toList();
  }

  @ParameterizedTest
  @CsvSource({"TIDY,TOP_DOWN", "TIDY,LEFT_RIGHT", "FAST,TOP_DOWN", "FAST,LEFT_RIGHT"})
  void termsLieInTheirBoxesAndEverythingInTheBounds(Layout layout, Direction direction) {
    GraphStyle style =
        GraphStyle.DEFAULT.withLayout(layout).withDirection(direction).withTermWidth(20);
    GraphScene scene = GraphScene.of(Graphs.sample(), style);
    List<Shape> shapes = painted(scene, scene.bounds(), 1);
    assertThat(shapes).allMatch(shape -> holds(scene.bounds(), shape.bounds()));
    assertThat(texts(shapes))
        .filteredOn(text -> text.face() == Face.MONO)
        .hasSizeGreaterThan(scene.graph().nodeCount())
        .allMatch(text -> holds(scene.box(scene.nodeAt(text.x(), text.baseline())), text.bounds()));
    assertThat(texts(shapes))
        .extracting(text -> text.runs().get(0).text())
        .contains("✓ value", "✕ stuck", "↻ cycle of 1", "↻ cycle of 2", "β", "left");
  }

  private static boolean holds(Rect outer, Rect inner) {
    return outer.contains(inner.x(), inner.y()) && outer.contains(inner.right(), inner.bottom());
  }

  @Test
  void aDraggedNodeTakesItsEdgesAlong() {
    GraphScene scene =
        GraphScene.of(Graphs.sample(), GraphStyle.DEFAULT).withNodeMoved(0, -900, -50);
    Rect box = scene.box(0);
    assertThat(scene.nodeAt(box.centreX(), box.centreY())).isZero();
    assertThat(scene.nodeAt(box.centreX() + 900, box.centreY() + 50)).isEqualTo(-1);
    Spline edge = scene.route(0).spline();
    assertThat(box.grown(0.01).contains(edge.x(0), edge.y(0))).isTrue();
    assertThat(scene.edgeAt(edge.xAt(0.6), edge.yAt(0.6), 3)).isZero();
  }

  @Test
  void marksASubterm() {
    Emphasis emphasis =
        Emphasis.NONE.withMarks(List.of(new Emphasis.Mark(1, List.of(1), Ink.REDEX)));
    GraphScene scene = GraphScene.of(Graphs.sample(), GraphStyle.DEFAULT).with(emphasis);
    assertThat(painted(scene, scene.bounds(), 1))
        .filteredOn(shape -> shape instanceof Box box && box.fill() == Ink.REDEX)
        .extracting(shape -> Math.round(shape.bounds().width() / Face.MONO.width("x", 13)))
        .containsExactly((long) "(+ 1 2)".length());
  }

  @Test
  void paintsOnlyWhatCanBeSeen() {
    GraphScene scene = GraphScene.of(Graphs.of(Graphs.grid(90)), GraphStyle.DEFAULT);
    assertThat(scene.layout()).isEqualTo(Layout.FAST);
    List<Shape> near = painted(scene, scene.box(4000).grown(300), 1);
    assertThat(texts(near)).isNotEmpty();
    assertThat(near).hasSizeLessThan(1000);
    List<Shape> far = painted(scene, scene.bounds(), 0.005);
    assertThat(texts(far)).isEmpty();
    assertThat(far).hasSizeBetween(1, 1000);
  }

  @Test
  void theFastLayoutKeepsOldAndDraggedNodesAsTheGraphGrows() {
    GraphStyle style = GraphStyle.DEFAULT.withLayout(Layout.FAST);
    Explorer explorer = Graphs.explorer(Graphs.grid(12));
    explorer.expandAll(30);
    GraphScene before = GraphScene.of(explorer.snapshot(), style).withNodeMoved(3, 500, 0);
    explorer.expandAll(Explorer.UNLIMITED);
    GraphScene after = GraphScene.of(explorer.snapshot(), style, before);
    for (int node = 0; node < 30; node++) {
      assertThat(after.box(node)).isEqualTo(before.box(node));
    }
  }
}
