package dev.contractum.viz.layout;

/** The way that edges mostly point. */
public enum Direction {
  TOP_DOWN,
  LEFT_RIGHT
}
