package dev.contractum.viz.scene;

import dev.contractum.model.pretty.PrettyTerm;
import dev.contractum.model.pretty.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * A pretty-printed term as shapes.
 *
 * @param size the font size
 */
public record TermBlock(PrettyTerm term, double size) {
  private static final double LINE = 1.4;

  public static Ink ink(Token token) {
    return switch (token) {
      case PUNCTUATION -> Ink.MUTED;
      case SYMBOL -> Ink.TEXT;
      case KEYWORD -> Ink.KEYWORD;
      case NUMBER -> Ink.NUMBER;
      case STRING -> Ink.STRING;
      case ELISION -> Ink.ORANGE;
    };
  }

  /** The room that a printed term takes at a font size. */
  public static Rect extent(PrettyTerm.Size text, double size) {
    return new Rect(0, 0, text.columns() * Face.COLUMN * size, text.lines() * LINE * size);
  }

  public double width() {
    return extent(term.size(), size).width();
  }

  public double height() {
    return extent(term.size(), size).height();
  }

  /** The lines of text, with the block's top left corner at a point. */
  public List<Shape> text(double x, double y) {
    List<Shape> shapes = new ArrayList<>();
    double baseline = y + (LINE / 2 + Face.BASELINE_DROP) * size;
    for (List<PrettyTerm.Run> line : term.lines()) {
      List<Text.Run> runs = new ArrayList<>();
      double indent = 0;
      for (PrettyTerm.Run run : line) {
        // Indentation becomes a position, since not every format keeps leading spaces.
        String text = runs.isEmpty() ? run.text().stripLeading() : run.text();
        indent += (run.text().length() - text.length()) * Face.COLUMN * size;
        if (!text.isEmpty()) {
          runs.add(new Text.Run(text, ink(run.token())));
        }
      }
      shapes.add(new Text(x + indent, baseline, Face.MONO, size, runs));
      baseline += LINE * size;
    }
    return shapes;
  }

  /** A highlighter's marks over the subterm at a path, to be painted before the text. */
  public List<Shape> highlight(double x, double y, List<Integer> path, Ink ink) {
    PrettyTerm.Range range = term.range(path);
    List<Shape> marks = new ArrayList<>();
    int start = 0;
    double top = y;
    for (String line : term.text().split("\n", -1)) {
      int from = Math.max(range.start() - start, line.length() - line.stripLeading().length());
      int to = Math.min(range.end() - start, line.length());
      if (from < to) {
        double left = x + Face.MONO.width(line.substring(0, from), size);
        double width = Face.MONO.width(line.substring(from, to), size);
        marks.add(Box.filled(new Rect(left - 1, top, width + 2, LINE * size), 3, ink));
      }
      start += line.length() + 1;
      top += LINE * size;
    }
    return marks;
  }
}
