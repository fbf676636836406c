package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Library;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The procedures and constants of Racket's libraries, found by module path. */
public final class Procedures implements Library {
  /** The libraries that {@code racket} exports, as far as we have them. */
  private static final Set<String> PARTS_OF_RACKET =
      Set.of(
          "racket/base",
          "racket/bool",
          "racket/bytes",
          "racket/cmdline",
          "racket/contract",
          "racket/dict",
          "racket/file",
          "racket/format",
          "racket/function",
          "racket/list",
          "racket/math",
          "racket/path",
          "racket/port",
          "racket/pretty",
          "racket/promise",
          "racket/sequence",
          "racket/set",
          "racket/stream",
          "racket/string",
          "racket/system",
          "racket/tcp",
          "racket/vector");

  private static final Map<String, Procedures> LIBRARIES = readIndexes();

  private final Map<String, Line> lines = new HashMap<>();

  /** A line of a group's index; the heading holds the arity and the keywords. */
  private static final class Line {
    final Group group;
    final String heading;

    Line(Group group, String heading) {
      this.group = group;
      this.heading = heading;
    }

    Object make(String name, Host host) {
      List<String> parts = words(heading);
      String arity = parts.get(0);
      if (arity.equals("value")) {
        return group.run(new Call(name, new Object[0], Map.of(), host));
      }
      int min = arity.charAt(0) - '0';
      int max = arity.endsWith("+") ? Procedure.MANY : arity.charAt(arity.length() - 1) - '0';
      return new Builtin(name, min, max, parts.subList(1, parts.size()), group, host);
    }
  }

  /** What one host has made, so that a name is one object through whichever library it comes. */
  private static final class Made implements Supplier<Made> {
    final Map<String, Object> values = new HashMap<>();

    @Override
    public Made get() {
      return this;
    }
  }

  private Procedures() {}

  /** The library at a module path such as {@code racket} or {@code srfi/1}, or null. */
  public static @Nullable Library find(String path) {
    return LIBRARIES.get(path);
  }

  public static Set<String> paths() {
    return Collections.unmodifiableSet(LIBRARIES.keySet());
  }

  /** Whether {@code racket} exports all of a library. */
  public static boolean isPartOfRacket(String path) {
    return PARTS_OF_RACKET.contains(path);
  }

  /** A procedure or parameter of {@code racket}, for Java code. */
  public static Procedure named(String name, Host host) {
    return (Procedure)
        Objects.requireNonNull(Objects.requireNonNull(find("racket")).lookup(name, host), name);
  }

  /** The words of a text that single spaces part. */
  public static List<String> words(String text) {
    return Arrays.asList(text.split(" ", -1));
  }

  private static Map<String, Procedures> readIndexes() {
    Map<String, Procedures> libraries = new HashMap<>();
    Procedures racket = new Procedures();
    libraries.put("racket", racket);
    for (Group group : Group.values()) {
      String index = group.index;
      for (int at = 0; at < index.length(); at = index.indexOf('\n', at) + 1) {
        int space = index.indexOf(' ', at);
        int colon = index.indexOf(':', space);
        String path = index.substring(at, space);
        Procedures library = libraries.get(path);
        if (library == null) {
          library = new Procedures();
          libraries.put(path, library);
        }
        Line line = new Line(group, index.substring(space + 1, colon));
        for (String name : words(index.substring(colon + 2, index.indexOf('\n', colon)))) {
          library.lines.put(name, line);
          if (isPartOfRacket(path)) {
            racket.lines.put(name, line);
          }
        }
      }
    }
    return libraries;
  }

  @Override
  public @Nullable Object lookup(String name, Host host) {
    Line line = lines.get(name);
    if (line == null) {
      return null;
    }
    Map<String, Object> made = host.service(Made.class, new Made()).values;
    String key = line.group.name() + name;
    Object value = made.get(key);
    if (value == null) {
      value = line.make(name, host);
      made.put(key, value);
    }
    return value;
  }

  @Override
  public Collection<String> names() {
    return Collections.unmodifiableSet(lines.keySet());
  }
}
