package dev.contractum.model.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contractum.model.racket.module.CollectionFolders;
import dev.contractum.model.source.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The example models that ship with the product, read from the class path. */
public final class BundledModels {
  private static final String FOLDER = "/dev/contractum/models/";
  private static final String FORMAT = "# format 1:";

  /** Not in the index, since it cannot be loaded everywhere. */
  static final Entry R6RS =
      new Entry(
          "r6rs",
          "The R6RS semantics",
          "The report's own model, from your installed Racket, unchanged.",
          List.of());

  /**
   * One model of the index.
   *
   * @param summary one line on what to look for in it
   * @param furtherFiles the files that it requires, which must lie beside it
   */
  public record Entry(String name, String title, String summary, List<String> furtherFiles) {
    /** The name of the file to open. */
    public String fileName() {
      return name + ".rkt";
    }

    /** The file to open, then the further files. */
    public List<String> files() {
      List<String> files = new ArrayList<>(furtherFiles);
      files.add(0, fileName());
      return files;
    }

    /** The text of the file to open. */
    public String text() {
      return required(fileName());
    }

    /** A PNG of one of its examples. */
    public Optional<URL> picture() {
      return Optional.ofNullable(
          BundledModels.class.getResource(FOLDER + "pictures/" + name + ".png"));
    }

    /**
     * Writes the model's files into a folder, which is made if need be, and returns the file to
     * open.
     *
     * @throws FileAlreadyExistsException before anything is written, if that would replace a file
     *     with other contents: it may hold a user's changes
     */
    public Path copyTo(Path folder) throws IOException {
      for (String file : files()) {
        Path target = folder.resolve(file);
        if (Files.exists(target)
            && !new String(Files.readAllBytes(target), UTF_8).equals(required(file))) {
          throw new FileAlreadyExistsException(
              target.toString(), null, "it differs from the bundled model");
        }
      }
      Files.createDirectories(folder);
      for (String file : files()) {
        Path target = folder.resolve(file);
        if (!Files.exists(target)) {
          AtomicFiles.write(target, required(file).getBytes(UTF_8));
        }
      }
      return folder.resolve(fileName());
    }
  }

  private BundledModels() {}

  /** Every model, in the order of the Examples menu. The first is shown on the first start. */
  public static List<Entry> all() {
    List<String> lines = required("index.tsv").lines().toList();
    if (!lines.get(0).startsWith(FORMAT)) {
      throw new IllegalStateException("index.tsv is in an unknown format: " + lines.get(0));
    }
    List<Entry> entries = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> fields = List.of(line.split("\t", -1));
      entries.add(
          new Entry(fields.get(0), fields.get(1), fields.get(2), fields.subList(3, fields.size())));
    }
    return List.copyOf(entries);
  }

  /** Every model, then one that needs an installed Racket, if this environment leads to one. */
  public static List<Entry> available(Map<String, String> environment) {
    List<Entry> entries = new ArrayList<>(all());
    if (new CollectionFolders(environment).find("redex/examples/r6rs/r6rs.rkt") != null) {
      entries.add(R6RS);
    }
    return entries;
  }

  public static Optional<Entry> named(String name) {
    return all().stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** The text of a model's file or further file, such as {@code amb.rkt}, if one has that name. */
  public static Optional<String> read(String fileName) {
    boolean listed =
        R6RS.fileName().equals(fileName)
            || all().stream().anyMatch(entry -> entry.files().contains(fileName));
    return listed ? Optional.of(required(fileName)) : Optional.empty();
  }

  private static String required(String fileName) {
    try (InputStream stream = BundledModels.class.getResourceAsStream(FOLDER + fileName)) {
      if (stream == null) {
        throw new IllegalStateException(FOLDER + fileName + " is missing from the class path");
      }
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
