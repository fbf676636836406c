package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Regexp;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.source.Stopped;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions. Bytes are matched as the Latin-1 characters of the same codes. */
public final class RegexpProcedures {
  static final String NAMES =
      """
      racket/base 1-2: regexp pregexp byte-regexp byte-pregexp regexp-quote
      racket/base 1: regexp? pregexp? byte-regexp? regexp-replace-quote
      racket/base 2-4: regexp-match regexp-match? regexp-match-positions regexp-split
      racket/base 2-4 match-select: regexp-match* regexp-match-positions*
      racket/base 2: regexp-match-exact? regexp-replaces
      racket/base 3: regexp-replace regexp-replace*
      """;

  private static final int CACHE_SIZE = 256;

  private static final class Compiled {
    final Map<Regexp, Pattern> patterns = new HashMap<>();
  }

  /** Lets Stop end a match that backtracks without end. */
  private record Stoppable(String text) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      Stopped.check();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private final Call call;
  private final boolean overBytes;
  private final String text;
  private final int skipped;
  private final Matcher matcher;

  private RegexpProcedures(Call a, boolean hasRange) {
    call = a;
    Pattern pattern = pattern(a, 0);
    overBytes =
        a.get(1) instanceof Bytes
            || a.get(0) instanceof Bytes
            || (a.get(0) instanceof Regexp regexp && regexp.overBytes());
    String whole = text(a, 1);
    text =
        hasRange ? StringProcedures.range(a.with(whole, a.get(2, 0L), a.get(3, false)), 1) : whole;
    skipped = hasRange ? a.index(2, 0) : 0;
    matcher = pattern.matcher(new Stoppable(text));
  }

  static Object run(Call a) {
    return switch (a.name) {
      case "regexp", "pregexp", "byte-regexp", "byte-pregexp" -> create(a);
      case "regexp?" -> a.get(0) instanceof Regexp regexp && !regexp.overBytes();
      case "pregexp?" -> a.get(0) instanceof Regexp regexp && !regexp.overBytes() && regexp.perl();
      case "byte-regexp?" -> a.get(0) instanceof Regexp regexp && regexp.overBytes();
      case "regexp-quote" -> {
        String quoted = a.string(0).replaceAll("[\\]\\[.*?+|(){}\\\\$^]", "\\\\$0");
        yield Call.isTrue(a.get(1, true)) ? quoted : "(?i:" + quoted + ")";
      }
      case "regexp-replace-quote" -> a.string(0).replaceAll("[&\\\\]", "\\\\$0");
      case "regexp-replace", "regexp-replace*" ->
          new RegexpProcedures(a, false).replace(a.name.endsWith("*"));
      case "regexp-replaces" -> {
        Object result = a.get(0);
        for (Object rule : a.items(1)) {
          List<Object> parts = a.with(rule).items(0);
          if (parts.size() != 2) {
            throw a.wrong(1, "(listof (list/c regexp? string?))");
          }
          result =
              new RegexpProcedures(a.with(parts.get(0), result, parts.get(1)), false).replace(true);
        }
        yield result;
      }
      default -> new RegexpProcedures(a, true).search();
    };
  }

  private static Object create(Call a) {
    boolean overBytes = a.name.startsWith("byte");
    Regexp regexp =
        new Regexp(overBytes ? text(a, 0) : a.string(0), a.name.contains("pregexp"), overBytes);
    pattern(a.with(regexp), 0);
    return regexp;
  }

  private static String text(Call a, int i) {
    if (a.get(i) instanceof Bytes bytes) {
      return new String(bytes.items, StandardCharsets.ISO_8859_1);
    }
    return a.get(i) instanceof Path path
        ? path.toString()
        : a.as(i, String.class, "(or/c bytes? string? input-port? path?)");
  }

  static Pattern pattern(Call a, int i) {
    if (!(a.get(i) instanceof Regexp || a.get(i) instanceof String || a.get(i) instanceof Bytes)) {
      throw a.wrong(i, "(or/c regexp? byte-regexp? string? bytes?)");
    }
    Regexp regexp = a.get(i) instanceof Regexp given ? given : new Regexp(text(a, i), false, false);
    Map<Regexp, Pattern> patterns = a.host.service(Compiled.class, Compiled::new).patterns;
    if (patterns.size() > CACHE_SIZE) {
      patterns.clear();
    }
    try {
      return patterns.computeIfAbsent(regexp, RegexpSyntax::compile);
    } catch (PatternSyntaxException e) {
      throw a.fail("bad regular expression: " + e.getDescription(), "pattern", regexp.source());
    }
  }

  /** The pieces between a fresh matcher's matches. */
  static List<String> split(Matcher matcher, String text) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (matcher.find()) {
      pieces.add(text.substring(start, matcher.start()));
      start = matcher.end();
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  private Object search() {
    return switch (call.name) {
      case "regexp-match?" -> matcher.find();
      case "regexp-match-exact?" ->
          matcher.find() && matcher.start() == 0 && matcher.end() == text.length();
      case "regexp-match", "regexp-match-positions" -> matcher.find() ? Lists.of(groups()) : false;
      case "regexp-split" -> Lists.from(split(matcher, text).stream().map(this::result).toList());
      default -> {
        List<Object> matches = new ArrayList<>();
        while (matcher.find()) {
          matches.add(
              call.flag("match-select", false)
                  ? call.option("match-select", false).procedure(0).call(Lists.of(groups()))
                  : groups()[0]);
        }
        yield Lists.from(matches);
      }
    };
  }

  private Object result(String piece) {
    return overBytes ? new Bytes(piece.getBytes(StandardCharsets.ISO_8859_1)) : piece;
  }

  private Object[] groups() {
    Object[] groups = new Object[matcher.groupCount() + 1];
    for (int i = 0; i < groups.length; i++) {
      if (matcher.start(i) < 0) {
        groups[i] = false;
      } else {
        groups[i] =
            call.name.contains("positions")
                ? new Pair(position(matcher.start(i)), position(matcher.end(i)))
                : result(matcher.group(i));
      }
    }
    return groups;
  }

  private long position(int offset) {
    return (long) skipped + text.codePointCount(0, offset);
  }

  private Object replace(boolean all) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (boolean more = true; more && matcher.find(); more = all) {
      out.append(text, copied, matcher.start());
      if (Applicable.is(call.get(2))) {
        out.append(text(call.with(call.procedure(2).apply(groups())), 0));
      } else {
        insert(text(call, 2), out);
      }
      copied = matcher.end();
    }
    return result(out.append(text, copied, text.length()).toString());
  }

  private void insert(String template, StringBuilder out) {
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c == '&') {
        out.append(matcher.group());
      } else if (c != '\\' || i + 1 == template.length()) {
        out.append(c);
      } else {
        char escaped = template.charAt(++i);
        int group = escaped - '0';
        if (group >= 0 && group <= 9) {
          out.append(
              group <= matcher.groupCount() && matcher.start(group) >= 0
                  ? matcher.group(group)
                  : "");
        } else if (escaped != '$') {
          out.append(escaped);
        }
      }
    }
  }
}
