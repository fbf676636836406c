package dev.contractum.viz.layout;

import dev.contractum.viz.scene.Spline;

/** An edge's way from the border of one box to the border of another, and its label's centre. */
public record Route(Spline spline, double labelX, double labelY) {
  Route transposed() {
    return new Route(spline.transposed(), labelY, labelX);
  }
}
