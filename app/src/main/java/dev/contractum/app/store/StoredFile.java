package dev.contractum.app.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Function;

/** A versioned file of keys and values. One that cannot be understood is set aside, not deleted. */
final class StoredFile {
  private static final String FORMAT_KEY = "format";
  private static final String FORMAT = "1";

  private StoredFile() {}

  /** Empty if the file is absent or damaged; {@code parse} may throw for a value it rejects. */
  static <T> Optional<T> read(Path file, Function<Properties, T> parse) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      var values = new Properties();
      values.load(bytes);
      if (!FORMAT.equals(values.getProperty(FORMAT_KEY))) {
        throw new IOException("unknown format");
      }
      return Optional.of(parse.apply(values));
    } catch (IOException | IllegalArgumentException damaged) {
      setAside(file);
      return Optional.empty();
    }
  }

  static String required(Properties values, String key) {
    String value = values.getProperty(key);
    if (value == null) {
      throw new IllegalArgumentException(key + " is missing");
    }
    return value;
  }

  private static void setAside(Path file) {
    try {
      Files.move(file, file.resolveSibling(file.getFileName() + ".damaged-" + UUID.randomUUID()));
    } catch (IOException stillThere) {
      // It will be passed over again at the next start.
    }
  }

  static void write(Path file, Properties values) {
    values.setProperty(FORMAT_KEY, FORMAT);
    try {
      var bytes = new ByteArrayOutputStream();
      values.store(bytes, "Contractum");
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Disk.write(file, bytes.toByteArray());
    } catch (IOException e) {
      throw Disk.failure("write", file, e);
    }
  }
}
