package dev.contractum.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.contractum.viz.scene.Rect;
import org.junit.jupiter.api.Test;

class CameraTest {
  @Test
  void zoomingKeepsThePointUnderThePointer() {
    var before = new Camera(10, -20, 0.5);
    Camera after = before.zoomed(3, 120, 80);
    assertThat(after.zoom()).isEqualTo(1.5);
    assertThat(after.sceneX(120)).isCloseTo(before.sceneX(120), within(1e-9));
    assertThat(after.sceneY(80)).isCloseTo(before.sceneY(80), within(1e-9));
  }

  @Test
  void fittingCentresTheAreaAndDoesNotEnlargeBeyondTheLimit() {
    assertThat(Camera.fitting(new Rect(0, 0, 1600, 400), 800, 600, 1))
        .isEqualTo(new Camera(0, -400, 0.5));
    assertThat(Camera.fitting(new Rect(0, 0, 80, 60), 800, 600, 1).zoom()).isEqualTo(1);
  }

  @Test
  void revealingMovesNoMoreThanItMust() {
    assertThat(Camera.HOME.revealing(new Rect(790, 100, 50, 50), 800, 600))
        .isEqualTo(new Camera(40, 0, 1));
  }
}
