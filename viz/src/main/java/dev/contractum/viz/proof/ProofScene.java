package dev.contractum.viz.proof;

import static dev.contractum.viz.proof.Inference.BAR_GAP;
import static dev.contractum.viz.proof.Inference.NOTE_HEIGHT;

import dev.contractum.model.api.Proof;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Curve;
import dev.contractum.viz.scene.Drawing;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Painter;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Spline;
import dev.contractum.viz.scene.Stroke;
import dev.contractum.viz.scene.TermBlock;
import dev.contractum.viz.scene.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The picture of a derivation. A part of it is named by its path: the indexes of the premises that
 * lead to it from the root. A large derivation is folded far from the root, and away from a
 * failure.
 */
public final class ProofScene implements Scene {
  /** About how many rules are drawn without being asked for. */
  static final int UNFOLDED_RULES = 150;

  private static final double TERM_SIZE = 13;
  private static final int TERM_BUDGET = 90;

  /** The least zoom at which a derivation is read with ease. */
  private static final double EASY_ZOOM = 0.8;

  /** A rule that is drawn, and where its conclusion is. */
  public record Part(List<Integer> path, Proof proof, boolean folded, Rect area) {}

  private final Drawing drawing = new Drawing();
  private final Map<List<Integer>, Part> parts = new LinkedHashMap<>();

  /** {@code folds} says, for the paths that the user has chosen about, whether they are folded. */
  public ProofScene(Proof proof, Map<List<Integer>, Boolean> folds, Set<Symbol> literals) {
    this(proof, folds, literals, Setting.USUAL);
  }

  /**
   * The picture for a view of this size: the one nearest to the usual that is easy to read there as
   * a whole, or failing that, one that needs scrolling only up and down.
   */
  public static ProofScene fitting(
      Proof proof,
      Map<List<Integer>, Boolean> folds,
      Set<Symbol> literals,
      double width,
      double height) {
    var tried = new ArrayList<ProofScene>();
    for (Setting setting : Setting.within(width / EASY_ZOOM)) {
      var scene = new ProofScene(proof, folds, literals, setting);
      if (scene.bounds().width() * EASY_ZOOM <= width
          && scene.bounds().height() * EASY_ZOOM <= height) {
        return scene;
      }
      tried.add(scene);
    }
    return Collections.min(
        tried,
        Comparator.comparingDouble(
                (ProofScene scene) -> Math.max(width, scene.bounds().width() * EASY_ZOOM))
            .thenComparingDouble(scene -> scene.bounds().height()));
  }

  private ProofScene(
      Proof proof, Map<List<Integer>, Boolean> folds, Set<Symbol> literals, Setting setting) {
    List<Inference> shown =
        unfold(proof, folds, new PrettyPrinter(setting.columns(), TERM_BUDGET, literals));
    for (int index = shown.size() - 1; index >= 0; index--) {
      shown.get(index).measure(setting.width());
    }
    Inference root = shown.get(0);
    draw(root, -root.conclusionLeft(), 0);
  }

  /** The rules to draw, each before its premises. */
  private static List<Inference> unfold(
      Proof proof, Map<List<Integer>, Boolean> folds, PrettyPrinter printer) {
    List<Inference> shown = new ArrayList<>(List.of(inference(proof, List.of(), printer)));
    Deque<Inference> waiting = new ArrayDeque<>(shown);
    while (!waiting.isEmpty()) {
      Inference next = waiting.removeFirst();
      if (folds.getOrDefault(next.path, shown.size() >= UNFOLDED_RULES)) {
        continue;
      }
      for (Proof premise : next.proof.premises()) {
        List<Integer> path =
            Stream.concat(next.path.stream(), Stream.of(next.premises.size())).toList();
        Inference above = inference(premise, path, printer);
        next.premises.add(above);
        shown.add(above);
        if (premise.holds()) {
          waiting.addLast(above);
        } else {
          waiting.addFirst(above);
        }
      }
    }
    return shown;
  }

  private static Inference inference(Proof proof, List<Integer> path, PrettyPrinter printer) {
    return new Inference(proof, path, new TermBlock(printer.print(proof.conclusion()), TERM_SIZE));
  }

  private void draw(Inference rule, double left, double bottom) {
    TermBlock term = rule.conclusion;
    Rect area =
        new Rect(left + rule.conclusionLeft(), bottom - term.height(), term.width(), term.height());
    parts.put(rule.path, new Part(rule.path, rule.proof, rule.isFolded(), area));
    boolean holds = rule.proof.holds();
    if (!rule.proof.failure().isEmpty()) {
      drawing.add(Box.filled(area.grown(2), 4, Ink.RED_WASH));
    }
    drawing.addAll(term.text(area.x(), area.y()));
    double bar = area.y() - BAR_GAP;
    Spline line = Spline.line(left + rule.barLeft, bar, left + rule.barRight, bar);
    drawing.add(new Curve(line, new Stroke(holds ? Ink.TEXT : Ink.RED, 1, !holds)));
    write(
        left + rule.barRight + Inference.LABEL_GAP, bar, rule.label(), holds ? Ink.BLUE : Ink.RED);
    List<String> note = rule.note;
    for (int row = 0; row < note.size(); row++) {
      double middle = bar - BAR_GAP - NOTE_HEIGHT * (note.size() - row - 0.5);
      write(left + rule.noteLeft(), middle, note.get(row), holds ? Ink.MUTED : Ink.RED);
    }
    double top = bar - BAR_GAP - (rule.isFolded() ? NOTE_HEIGHT : 0);
    drawing.tag(
        new Rect(left + rule.barLeft, top, rule.barRight - rule.barLeft, bottom - top), rule.path);
    rule.premises.forEach(
        premise -> draw(premise, left + premise.offset, bar - BAR_GAP - premise.rise));
    if (rule.stacked) {
      tie(rule, left, bar);
    }
  }

  /** Joins stacked premises to their bar, lest one be read as a premise of the next. */
  private void tie(Inference rule, double left, double bar) {
    Stroke stroke = Stroke.solid(Ink.MUTED, 0.8);
    double top = bar;
    for (Inference premise : rule.premises) {
      double middle = bar - BAR_GAP - premise.rise - premise.conclusion.height() / 2;
      double end = left + premise.offset + premise.conclusionLeft() - BAR_GAP;
      drawing.add(
          new Curve(Spline.line(left, middle, end, middle), new Stroke(Ink.MUTED, 0.8, true)));
      top = Math.min(top, middle);
    }
    drawing.add(new Curve(Spline.line(left, top, left, bar), stroke));
  }

  private void write(double x, double middle, String text, Ink ink) {
    if (!text.isEmpty()) {
      drawing.add(Text.from(x, middle, text, Face.SANS, Inference.LABEL_SIZE, ink));
    }
  }

  /** The rules that are drawn, each before its premises. */
  public List<Part> parts() {
    return List.copyOf(parts.values());
  }

  /** The rule at a path, if it is drawn. */
  public @Nullable Part part(List<Integer> path) {
    return parts.get(path);
  }

  public @Nullable Part partAt(double x, double y) {
    return drawing.tagAt(x, y) instanceof List<?> path ? parts.get(path) : null;
  }

  /** This picture with a frame round one conclusion. */
  public Scene selecting(Part part) {
    return new Scene() {
      @Override
      public Rect bounds() {
        return ProofScene.this.bounds();
      }

      @Override
      public void paint(Painter painter, Rect visible, double zoom) {
        painter.box(new Box(part.area().grown(2), 4, Ink.BLUE_WASH, Stroke.solid(Ink.BLUE, 1.5)));
        ProofScene.this.paint(painter, visible, zoom);
      }
    };
  }

  @Override
  public Rect bounds() {
    return drawing.bounds().grown(16);
  }

  @Override
  public void paint(Painter painter, Rect visible, double zoom) {
    drawing.paint(painter, visible, zoom);
  }
}
