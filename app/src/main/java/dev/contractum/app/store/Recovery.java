package dev.contractum.app.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the open tabs on disk. Each running copy has a file of its own and holds a lock beside it,
 * which the system releases however the process ends. A file whose lock is free is taken over by
 * the next copy to start. Used by one thread at a time.
 */
final class Recovery {
  private static final String ENDING = ".properties";

  /** Closing any channel to a file drops this process's lock on it, so our own are never opened. */
  private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path own;
  private final Map<Path, FileChannel> locks = new LinkedHashMap<>();

  Recovery(Folders folders) {
    folder = folders.state().resolve("recovery");
    own = folder.resolve(UUID.randomUUID() + ENDING);
  }

  /** The tabs of all copies that have ended, oldest first. Their files stay until {@link #save}. */
  List<SavedTab> takeOver() {
    var tabs = new ArrayList<SavedTab>();
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files =
          listing
              .filter(file -> file.toString().endsWith(ENDING))
              .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
              .toList();
      for (Path file : files) {
        if (lock(file)) {
          StoredFile.read(file, Recovery::parse).ifPresent(tabs::addAll);
        }
      }
    } catch (IOException | UncheckedIOException unreadable) {
      // No folder yet, or one that cannot be read: there is no more to recover.
    }
    return tabs;
  }

  private static List<SavedTab> parse(Properties values) {
    return IntStream.range(0, Integer.parseInt(StoredFile.required(values, "tabs")))
        .mapToObj(index -> SavedTab.read(values, "tab." + index + "."))
        .toList();
  }

  void save(List<SavedTab> tabs) {
    var values = new Properties();
    values.setProperty("tabs", Integer.toString(tabs.size()));
    for (int index = 0; index < tabs.size(); index++) {
      tabs.get(index).write(values, "tab." + index + ".");
    }
    try {
      Files.createDirectories(folder);
      lock(own);
      StoredFile.write(own, values);
      for (Path taken : List.copyOf(locks.keySet())) {
        if (!taken.equals(own)) {
          Files.deleteIfExists(taken);
          unlock(taken);
          Files.deleteIfExists(lockOf(taken));
        }
      }
    } catch (IOException e) {
      throw Disk.failure("write", own, e);
    }
  }

  private boolean lock(Path file) throws IOException {
    if (LOCKED_HERE.contains(file)) {
      return false;
    }
    var channel =
        FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        channel.close();
        return false;
      }
    } catch (IOException unsupported) {
      // Some network folders have no locks. Recovering too eagerly is better than not at all.
    }
    LOCKED_HERE.add(file);
    locks.put(file, channel);
    return true;
  }

  private void unlock(Path file) {
    try (FileChannel channel = locks.remove(file)) {
      LOCKED_HERE.remove(file);
    } catch (IOException e) {
      // The lock goes with the process.
    }
  }

  private static Path lockOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".lock");
  }

  /** Leaves the saved tabs to the next start. */
  void release() {
    List.copyOf(locks.keySet()).forEach(this::unlock);
  }
}
