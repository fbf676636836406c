package dev.contractum.viz.scene;

import java.util.List;

/**
 * One line of coloured text that starts at {@code x}. Each run begins where the one before ends, by
 * {@link Face#width}.
 */
public record Text(double x, double baseline, Face face, double size, List<Run> runs)
    implements Shape {
  /** A stretch of text in one ink. */
  public record Run(String text, Ink ink) {}

  /** Text in one ink, with its left end and the middle of its height at a point. */
  public static Text from(double x, double middle, String text, Face face, double size, Ink ink) {
    double baseline = middle + size * Face.BASELINE_DROP;
    return new Text(x, baseline, face, size, List.of(new Run(text, ink)));
  }

  /** Text in one ink, centred on a point. */
  public static Text centred(double x, double y, String text, Face face, double size, Ink ink) {
    return from(x - face.width(text, size) / 2, y, text, face, size, ink);
  }

  public double width() {
    double width = 0;
    for (Run run : runs) {
      width += face.width(run.text(), size);
    }
    return width;
  }

  @Override
  public Rect bounds() {
    return new Rect(x, baseline - 0.95 * size, width(), 1.2 * size);
  }

  @Override
  public void paint(Painter painter) {
    painter.text(this);
  }
}
