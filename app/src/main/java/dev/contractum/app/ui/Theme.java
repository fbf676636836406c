package dev.contractum.app.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;

/** The window's look. Its fonts are bundled, so that it is the same on every machine. */
public final class Theme {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
  private static final String SHEET = "/dev/contractum/themes/window.css";

  private Theme() {}

  /** Call before the first control is made. */
  public static void loadFonts() {
    for (String name : List.of("Sans", "Sans-Bold", "SansMono", "SansMono-Bold")) {
      Font.loadFont(resource(FONTS + "DejaVu" + name + ".ttf"), Font.getDefault().getSize());
    }
  }

  /** Call before the first control is made, which would otherwise load JavaFX's own theme. */
  public static void applyBase(boolean dark) {
    String base = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    if (!base.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(base);
    }
  }

  /** Gives the scene the light or the dark theme. */
  public static void apply(Scene scene, boolean dark) {
    applyBase(dark);
    String colours = "/dev/contractum/themes/" + (dark ? "dark" : "light") + ".css";
    scene.getStylesheets().setAll(resource(colours), resource(SHEET));
  }

  /** The window's icon. */
  public static Image icon() {
    return new Image(resource("/dev/contractum/themes/icon.png"));
  }

  private static String resource(String name) {
    return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
  }
}
