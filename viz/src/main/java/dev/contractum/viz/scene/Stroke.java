package dev.contractum.viz.scene;

/** How a line is drawn. Lines have round caps and joins. */
public record Stroke(Ink ink, double width, boolean dashed) {
  public static final Stroke NONE = new Stroke(Ink.NONE, 0, false);

  /** The length of each dash of a dashed line, and of each gap. */
  public static final double DASH = 4;

  public static Stroke solid(Ink ink, double width) {
    return new Stroke(ink, width, false);
  }

  public boolean visible() {
    return ink != Ink.NONE;
  }
}
