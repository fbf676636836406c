package dev.contractum.app.store;

import dev.contractum.model.load.BundledModels;
import dev.contractum.model.reader.SavedText;
import dev.contractum.model.source.ModelError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;

/** Reads and writes the files of documents. Everything here runs on the file thread. */
final class DocumentFiles {
  private DocumentFiles() {}

  /** A document for the file; one that does not exist yet starts empty, to be made by saving. */
  static Document open(Path file, boolean example) {
    Path path = identity(file);
    String stamp = stamp(path);
    SavedText content = Disk.read(path);
    var document = new Document(path, example, content == null ? null : content.text());
    document.onDisk = content;
    document.stamp = stamp;
    return document;
  }

  /** The copy's folder is named after its text, so that a newer example never meets an older. */
  static Document openExample(BundledModels.Entry entry, Folders folders) {
    int version = entry.files().stream().map(BundledModels::read).toList().hashCode();
    Path folder = folders.state().resolve("examples/" + Integer.toHexString(version));
    try {
      return open(entry.copyTo(folder), true);
    } catch (IOException noCopy) {
      var document = new Document(Path.of(entry.fileName()).toAbsolutePath(), true, entry.text());
      document.onDisk = SavedText.plain(entry.text());
      return document;
    }
  }

  /** Empty if the tab held nothing unsaved and its file can no longer be read. */
  static Optional<Document> recover(SavedTab tab) {
    Document document = reopen(tab);
    if (tab.unsaved() != null) {
      String now = document.savedText();
      document.text().set(tab.unsaved());
      if (document.onDisk != null
          && Objects.hashCode(now) != tab.basis()
          && !tab.unsaved().equals(now)) {
        document.markConflict();
      }
    } else if (document.onDisk == null) {
      return Optional.empty();
    }
    document.draft().set(tab.draft());
    return Optional.of(document);
  }

  private static Document reopen(SavedTab tab) {
    try {
      return tab.path() == null ? new Document(null, false, "") : open(tab.path(), tab.example());
    } catch (ModelError unreadable) {
      return new Document(tab.path(), tab.example(), null);
    }
  }

  /** Looks at the file again, and says whether its text has changed since the last look. */
  static boolean refresh(Document document, Path path) {
    String stamp = stamp(path);
    if (stamp.equals(document.stamp)) {
      return false;
    }
    document.stamp = stamp;
    SavedText before = document.onDisk;
    SavedText now = Disk.read(path);
    document.onDisk = now;
    return (before == null || now == null) ? before != now : !before.text().equals(now.text());
  }

  /** Writes the text, and says whether it had to leave the file's encoding for UTF-8. */
  static boolean write(Document document, String text, Path path) {
    SavedText before = Objects.requireNonNullElse(document.onDisk, SavedText.plain(""));
    byte[] bytes = before.encode(text);
    Disk.write(path, bytes);
    boolean fits = before.charset().newEncoder().canEncode(text);
    var after =
        new SavedText(
            text,
            fits ? before.charset() : StandardCharsets.UTF_8,
            before.byteOrderMark(),
            before.lineEnd());
    document.onDisk = after;
    document.stamp = stamp(path);
    return !after.charset().equals(before.charset());
  }

  /** Puts the files that an example requires beside its saved copy, replacing none. */
  static void copyCompanions(Path example, Path copy) {
    for (BundledModels.Entry entry : BundledModels.all()) {
      if (example.endsWith(entry.fileName())) {
        for (String name : entry.furtherFiles()) {
          Path target = copy.resolveSibling(name);
          if (Files.notExists(target)) {
            Disk.write(
                target, BundledModels.read(name).orElseThrow().getBytes(StandardCharsets.UTF_8));
          }
        }
      }
    }
  }

  /** One path for all the ways to name a file. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static String stamp(Path path) {
    try {
      var attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
    } catch (IOException absent) {
      return "";
    }
  }
}
