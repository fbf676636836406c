package dev.contractum.viz.stream;

import dev.contractum.model.stream.Kind;
import dev.contractum.viz.scene.Ink;

/** The colours of a kind of node, in the picture, the display text and the charts alike. */
public record KindLook(Ink ink, Ink wash) {
  public static KindLook of(Kind kind) {
    return switch (kind) {
      case EMPTY, NORMAL -> new KindLook(Ink.GREEN, Ink.GREEN_WASH);
      case RELAY -> new KindLook(Ink.MUTED, Ink.SURFACE);
      case DELAY -> new KindLook(Ink.TEXT, Ink.BACKGROUND);
      case CONCAT -> new KindLook(Ink.PURPLE, Ink.PURPLE_WASH);
      case JOINT -> new KindLook(Ink.BLUE, Ink.BLUE_WASH);
      case TRANSDUCE -> new KindLook(Ink.TEAL, Ink.TEAL_WASH);
      case PRODUCT -> new KindLook(Ink.ORANGE, Ink.ORANGE_WASH);
      case KLEENE -> new KindLook(Ink.RED, Ink.RED_WASH);
      case FILTER -> new KindLook(Ink.GOLD, Ink.GOLD_WASH);
      case DISTINCT -> new KindLook(Ink.PINK, Ink.PINK_WASH);
    };
  }
}
