package dev.contractum.viz.proof;

import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Relation;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Prose;
import dev.contractum.viz.scene.TermBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * One rule of a derivation as it is drawn: premises side by side or stacked, a bar with the rule's
 * name, and the conclusion. Its measures are from its own left edge.
 */
final class Inference {
  static final double LABEL_SIZE = 12;
  static final double LABEL_GAP = 6;
  static final double BAR_GAP = 4;
  static final double NOTE_HEIGHT = 18;
  private static final double PREMISE_GAP = 26;
  private static final double STACK_GAP = 14;
  private static final double STACK_INDENT = 14;
  private static final int LONGEST_NOTE = 140;

  final Proof proof;
  final List<Integer> path;
  final TermBlock conclusion;

  /** The premises that are drawn: none if it is folded. */
  final List<Inference> premises = new ArrayList<>();

  /** Where the left edge of this is within the inference below. */
  double offset;

  /** How far the foot of this is above that of the lowest premise of the inference below. */
  double rise;

  /** Whether the premises stand one above another, the first at the top. */
  boolean stacked;

  /** The lines above the bar, after the premises: why it broke, or that it is folded. */
  List<String> note = List.of();

  double width;
  double height;
  double barLeft;
  double barRight;

  Inference(Proof proof, List<Integer> path, TermBlock conclusion) {
    this.proof = proof;
    this.path = path;
    this.conclusion = conclusion;
  }

  boolean isFolded() {
    return premises.isEmpty() && !proof.premises().isEmpty();
  }

  /** What stands beside the bar. A derivation that does not hold is marked by more than colour. */
  String label() {
    Relation.Rule rule = proof.rule();
    return ((proof.holds() ? "" : "✕ ") + (rule == null ? "" : rule.name())).strip();
  }

  private List<String> writeNote() {
    int count = proof.premises().size();
    if (isFolded()) {
      return List.of("⋮ " + count + (count == 1 ? " premise" : " premises"));
    }
    String text = proof.failure().replaceAll("\\s+", " ");
    if (text.codePointCount(0, text.length()) > LONGEST_NOTE) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_NOTE - 1)) + "…";
    }
    // A note grows upwards, as width is what a derivation lacks.
    return Prose.narrowLines(text);
  }

  double noteWidth() {
    return note.stream().mapToDouble(line -> Face.SANS.width(line, LABEL_SIZE)).max().orElse(0);
  }

  double conclusionLeft() {
    return (barLeft + barRight - conclusion.width()) / 2;
  }

  double noteLeft() {
    if (stacked) {
      return STACK_INDENT;
    }
    if (premises.isEmpty()) {
      return (barLeft + barRight - noteWidth()) / 2;
    }
    Inference last = premises.get(premises.size() - 1);
    return last.offset + last.width + PREMISE_GAP;
  }

  /** Works out the measures; the premises have theirs already. */
  void measure(double widest) {
    note = writeNote();
    setSideBySide();
    stacked = width > widest && premises.size() + Math.min(1, note.size()) > 1;
    if (stacked) {
      stack();
    }
    double above =
        premises.stream().mapToDouble(premise -> premise.rise + premise.height).max().orElse(0);
    height = conclusion.height() + 2 * BAR_GAP + Math.max(above, NOTE_HEIGHT * note.size());
  }

  private void stack() {
    double rise = note.isEmpty() ? 0 : NOTE_HEIGHT * note.size() + STACK_GAP;
    double right = STACK_INDENT + noteWidth();
    for (int index = premises.size() - 1; index >= 0; index--) {
      Inference premise = premises.get(index);
      premise.offset = STACK_INDENT;
      premise.rise = rise;
      rise += premise.height + STACK_GAP;
    }
    Inference last = premises.get(premises.size() - 1);
    right = Math.max(right, STACK_INDENT + last.conclusionLeft() + last.conclusion.width());
    barLeft = 0;
    barRight = Math.max(right, conclusion.width());
    double widestPremise = premises.stream().mapToDouble(premise -> premise.width).max().orElse(0);
    width = Math.max(labelEnd(), STACK_INDENT + widestPremise);
  }

  private double labelEnd() {
    return barRight + LABEL_GAP + Face.SANS.width(label(), LABEL_SIZE);
  }

  private void setSideBySide() {
    double end = 0;
    double left = 0;
    double right = noteWidth();
    for (Inference premise : premises) {
      premise.offset = end;
      end += premise.width + PREMISE_GAP;
    }
    if (!premises.isEmpty()) {
      Inference last = premises.get(premises.size() - 1);
      left = premises.get(0).conclusionLeft();
      right =
          note.isEmpty()
              ? last.offset + last.conclusionLeft() + last.conclusion.width()
              : end + noteWidth();
    }
    double overhang = Math.max(0, conclusion.width() - (right - left)) / 2;
    double shift = Math.max(0, overhang - left);
    premises.forEach(premise -> premise.offset += shift);
    barLeft = left - overhang + shift;
    barRight = right + overhang + shift;
    width = Math.max(labelEnd(), end - PREMISE_GAP + shift);
  }
}
