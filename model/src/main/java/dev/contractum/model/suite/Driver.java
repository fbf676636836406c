package dev.contractum.model.suite;

import dev.contractum.model.datum.Printer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How to make an implementation of Scheme run programs and report on them.
 *
 * @param words the command; a word {@code {}} stands for the script's file, and without one the
 *     script is its standard input
 * @param prelude the Scheme text that defines {@code suite-run}
 * @param readsRacket whether it reads Racket's notation, and not the standard one
 */
public record Driver(List<String> words, String prelude, boolean readsRacket) {
  static final String SCRIPT = "{}";

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  /**
   * Picks the driver by the program's name. No shell reads the command: quotes only group words.
   *
   * @param overrides Scheme text that may redefine what the ready driver defines
   */
  public static Driver of(String command, String overrides) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(command); word.find(); ) {
      words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3));
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    String program = words.get(0).replaceFirst(".*[/\\\\]", "");
    String host = "portable";
    List<String> options = List.of();
    if (program.startsWith("guile")) {
      host = "guile";
      options = List.of("--no-auto-compile", "-s", SCRIPT);
    } else if (List.of("chezscheme", "chez", "petite").contains(program)) {
      host = "chez";
      options = List.of("--script", SCRIPT);
    } else if (program.equals("racket")) {
      host = "racket";
      options = List.of("-I", "racket/base", "-f", SCRIPT);
    }
    if (!words.contains(SCRIPT)) {
      words.addAll(options);
    }
    return new Driver(
        List.copyOf(words), resource(host) + resource("report") + overrides, host.equals("racket"));
  }

  /** A script that announces itself, and then reports on each program under its index. */
  String script(List<Trial> trials) {
    StringBuilder script = new StringBuilder(prelude).append("\n(suite-say 'ready '())\n");
    for (int i = 0; i < trials.size(); i++) {
      script.append("(suite-run ").append(i).append(" (quote ");
      Object program = trials.get(i).program();
      script.append(readsRacket ? Printer.write(program) : StandardText.of(program)).append("))\n");
    }
    return script.toString();
  }

  private static String resource(String name) {
    try (InputStream in = Driver.class.getResourceAsStream(name + ".scm")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
