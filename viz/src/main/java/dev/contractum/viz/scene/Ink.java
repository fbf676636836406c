package dev.contractum.viz.scene;

/**
 * A colour by its role. Scenes name inks and a {@link Palette} gives them values, so one scene
 * serves every theme. An ink ending in {@code _WASH} is the pale fill that goes with its strong
 * one.
 */
public enum Ink {
  /** Paints nothing. */
  NONE,
  BACKGROUND,
  /** A panel that stands slightly off the background. */
  SURFACE,
  TEXT,
  /** Brackets, edges and their labels. */
  MUTED,
  /** Text that is beside the point, such as a dimmed context. */
  FAINT,
  BORDER,
  KEYWORD,
  NUMBER,
  STRING,
  /** Selection. */
  BLUE,
  BLUE_WASH,
  /** Values. */
  GREEN,
  GREEN_WASH,
  /** Stuck terms and errors. */
  RED,
  RED_WASH,
  /** Cycles and sharing. */
  PURPLE,
  PURPLE_WASH,
  /** Search results. */
  ORANGE,
  ORANGE_WASH,
  /** Further kinds of node in a generator network. */
  TEAL,
  TEAL_WASH,
  GOLD,
  GOLD_WASH,
  PINK,
  PINK_WASH,
  /** The highlighter over a redex. */
  REDEX,
  /** The highlighter over what replaced a redex. */
  CONTRACTUM
}
