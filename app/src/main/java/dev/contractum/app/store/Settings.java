package dev.contractum.app.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** The user's preferences. */
public record Settings(boolean dark, int fontSize, int width, int height, List<Path> recent) {
  public static final int SMALLEST_FONT = 8;
  public static final int LARGEST_FONT = 36;
  public static final Settings DEFAULT = new Settings(false, 13, 1500, 900, List.of());

  /** The stored settings, or the defaults where there are none that can be read. */
  public static Settings read(Folders folders) {
    return StoredFile.read(file(folders), Settings::parse).orElse(DEFAULT);
  }

  private static Settings parse(Properties values) {
    var recent = new ArrayList<Path>();
    while (values.containsKey("recent." + recent.size())) {
      recent.add(Path.of(StoredFile.required(values, "recent." + recent.size())));
    }
    return new Settings(
        Boolean.parseBoolean(values.getProperty("dark")),
        Math.max(SMALLEST_FONT, Math.min(LARGEST_FONT, number(values, "font-size"))),
        number(values, "width"),
        number(values, "height"),
        List.copyOf(recent));
  }

  private static int number(Properties values, String key) {
    return Integer.parseInt(StoredFile.required(values, key));
  }

  public void write(Folders folders) {
    var values = new Properties();
    values.setProperty("dark", Boolean.toString(dark));
    values.setProperty("font-size", Integer.toString(fontSize));
    values.setProperty("width", Integer.toString(width));
    values.setProperty("height", Integer.toString(height));
    for (int i = 0; i < recent.size(); i++) {
      values.setProperty("recent." + i, recent.get(i).toString());
    }
    StoredFile.write(file(folders), values);
  }

  private static Path file(Folders folders) {
    return folders.settings().resolve("settings.properties");
  }
}
