package dev.contractum.app.shell;

import dev.contractum.app.store.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/**
 * Makes the pictures of the window in {@code docs/images}, by working the real one. Its name keeps
 * it out of the usual test run; {@code docs/window.md} gives its command.
 */
class Screenshots extends WindowDriver {
  private static final Path IMAGES = Path.of("..", "docs", "images");

  @Override
  protected Settings settings() {
    return new Settings(false, 13, 1500, 860, List.of());
  }

  private void save(String name) throws IOException {
    WritableImage shot = snapshot(1);
    var image =
        new BufferedImage(
            (int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
      }
    }
    ImageIO.write(image, "png", Files.createDirectories(IMAGES).resolve(name + ".png").toFile());
  }

  @Test
  void graphAndStepper() throws IOException {
    launch(null);
    click(centreOf("(+ (+ 1 2) (+ 3 4))"));
    awaitText("#reasons", "BINDINGS");
    save("window");
    press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    press(KeyCode.SHORTCUT, KeyCode.DIGIT2);
    awaitText("#reasons", "BINDINGS");
    save("stepper");
  }

  @Test
  void derivations() throws IOException {
    launch(null);
    click("#examples-menu", "#example-stlc", "Derivations");
    awaitText("#status", "holds");
    save("derivations");
  }
}
