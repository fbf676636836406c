package dev.contractum.viz.scene;

import java.util.Locale;

/** The value of each {@link Ink} in one theme. */
public enum Palette {
  LIGHT,
  DARK,
  /** Black and greys on white, for paper. */
  PRINT;

  /** The ink as 0xRRGGBB. {@link Ink#NONE} must not be painted; it has the background's value. */
  public int rgb(Ink ink) {
    return switch (ink) {
      case NONE, BACKGROUND -> pick(0xffffff, 0x0d1117, 0xffffff);
      case SURFACE -> pick(0xf6f8fa, 0x161b22, 0xf7f7f7);
      case TEXT -> pick(0x1f2328, 0xe6edf3, 0x000000);
      case MUTED -> pick(0x656d76, 0x9198a1, 0x000000);
      case FAINT -> pick(0x9aa3ad, 0x656c76, 0x777777);
      case BORDER -> pick(0x8c959f, 0x59626d, 0x555555);
      case KEYWORD -> pick(0x8250df, 0xd2a8ff, 0x000000);
      case NUMBER -> pick(0x0550ae, 0x79c0ff, 0x000000);
      case STRING -> pick(0x0a3069, 0xa5d6ff, 0x000000);
      case BLUE -> pick(0x0969da, 0x58a6ff, 0x000000);
      case BLUE_WASH -> pick(0xeaf4ff, 0x12253f, 0xeeeeee);
      case GREEN -> pick(0x1a7f37, 0x3fb950, 0x000000);
      case GREEN_WASH -> pick(0xe6ffec, 0x12261e, 0xffffff);
      case RED -> pick(0xcf222e, 0xff7b72, 0x000000);
      case RED_WASH -> pick(0xffebe9, 0x30171b, 0xffffff);
      case PURPLE -> pick(0x8250df, 0xbc8cff, 0x000000);
      case PURPLE_WASH -> pick(0xf5f0ff, 0x1f1a33, 0xf0f0f0);
      case ORANGE -> pick(0xbc4c00, 0xf0883e, 0x000000);
      case ORANGE_WASH -> pick(0xfff1e5, 0x2e1f14, 0xe6e6e6);
      case TEAL -> pick(0x0b7a82, 0x39c5cf, 0x000000);
      case TEAL_WASH -> pick(0xe0f8fa, 0x0f2a2e, 0xf4f4f4);
      case GOLD -> pick(0x8a6100, 0xe3b341, 0x000000);
      case GOLD_WASH -> pick(0xfff8dc, 0x2b2410, 0xeaeaea);
      case PINK -> pick(0xbf3989, 0xf778ba, 0x000000);
      case PINK_WASH -> pick(0xffeff7, 0x331a29, 0xeaeaea);
      case REDEX -> pick(0xffeda6, 0x54440f, 0xdddddd);
      case CONTRACTUM -> pick(0xc3f2d0, 0x1b4a2b, 0xdddddd);
    };
  }

  /** The ink as {@code #rrggbb}. */
  public String hex(Ink ink) {
    return String.format(Locale.ROOT, "#%06x", rgb(ink));
  }

  private int pick(int light, int dark, int print) {
    return switch (this) {
      case LIGHT -> light;
      case DARK -> dark;
      case PRINT -> print;
    };
  }
}
