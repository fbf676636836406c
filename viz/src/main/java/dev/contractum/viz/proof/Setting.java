package dev.contractum.viz.proof;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to set a derivation.
 *
 * @param columns those that a conclusion may take
 * @param width premises that are wider than this side by side are stacked
 */
record Setting(int columns, double width) {
  private static final int WIDE = 56;
  private static final int NARROW = 36;

  /** As in a paper: all premises side by side. */
  static final Setting USUAL = new Setting(WIDE, Double.POSITIVE_INFINITY);

  /** The settings to try for a picture of this width, those nearest to the usual one first. */
  static List<Setting> within(double width) {
    var settings = new ArrayList<>(List.of(USUAL, new Setting(NARROW, USUAL.width)));
    for (double share : new double[] {1, 0.85, 0.7}) {
      settings.add(new Setting(WIDE, share * width));
      settings.add(new Setting(NARROW, share * width));
    }
    return settings;
  }
}
