package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Strings, symbols and keywords. Indexes count code points, and strings are immutable. */
final class StringProcedures {
  static final String NAMES =
      """
      racket/base 0+: string string-append string-append-immutable
      racket/base 1+: string=? string<? string>? string<=? string>=? symbol<? keyword<?
      racket/base 1+: string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?
      racket/base 1: string-length string->list list->string string-copy string->immutable-string
      racket/base 1: string-upcase string-downcase string-foldcase string-titlecase
      racket/base 1: symbol->string string->symbol string->uninterned-symbol string->unreadable-symbol
      racket/base 1: symbol-interned? keyword->string string->keyword
      racket/base 2: string-ref build-string
      racket/base 1-2: make-string
      racket/base 2-3: substring
      racket/base 0-1: gensym
      racket/string 2: string-prefix? string-suffix? string-contains?
      racket/string 1+: string-append*
      racket/string 1-2 before-first before-last after-last: string-join
      racket/string 1-2 left? right? repeat?: string-trim
      racket/string 1-2 trim? repeat?: string-split
      racket/string 1-3 trim? repeat?: string-normalize-spaces
      racket/string 3 all?: string-replace
      racket/symbol 1: symbol->immutable-string
      """;

  private static final class MadeSymbols {
    final Map<String, Symbol> unreadable = new HashMap<>();
    long next = 1;
  }

  private StringProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "string" -> characters(a);
      case "list->string" -> characters(a.with(a.items(0).toArray()));
      case "build-string" -> characters(a.with(PairProcedures.tabulate(a)));
      case "make-string" -> Character.toString(a.has(1) ? a.character(1) : 0).repeat(a.size(0));
      case "string-append", "string-append-immutable" -> String.join("", strings(a));
      case "string-append*" ->
          String.join("", strings(a.with(a.with(PairProcedures.spread(a)).items(0).toArray())));
      case "string-length" -> (long) length(a.string(0));
      case "string-ref" ->
          new Char(
              a.string(0)
                  .codePointAt(offset(a.string(0), a.element(1, length(a.string(0)), "string"))));
      case "substring" -> range(a, 1);
      case "string->list" -> Lists.from(Sequences.toList(a.name, a.string(0)));
      case "string-copy" -> String.valueOf(a.string(0).toCharArray());
      case "string->immutable-string" -> a.string(0);
      case "string-upcase" -> a.string(0).toUpperCase(Locale.ROOT);
      case "string-downcase", "string-foldcase" -> a.string(0).toLowerCase(Locale.ROOT);
      case "string-titlecase" ->
          Pattern.compile("(\\p{L})(\\S*)")
              .matcher(a.string(0))
              .replaceAll(
                  word ->
                      word.group(1).toUpperCase(Locale.ROOT)
                          + word.group(2).toLowerCase(Locale.ROOT));
      case "symbol->string", "symbol->immutable-string" -> a.symbol(0).name();
      case "string->symbol" -> Symbol.of(a.string(0));
      case "string->unreadable-symbol" ->
          a.host
              .service(MadeSymbols.class, MadeSymbols::new)
              .unreadable
              .computeIfAbsent(a.string(0), Symbol::uninterned);
      case "string->uninterned-symbol" -> Symbol.uninterned(a.string(0));
      case "symbol-interned?" -> a.symbol(0).isInterned();
      case "gensym" ->
          Symbol.uninterned(
              Printer.display(a.get(0, "g"))
                  + a.host.service(MadeSymbols.class, MadeSymbols::new).next++);
      case "keyword->string" -> a.as(0, Keyword.class, "keyword?").name();
      case "string->keyword" -> new Keyword(a.string(0));
      case "symbol<?" -> ordered(a, i -> a.symbol(i).name());
      case "keyword<?" -> ordered(a, i -> a.as(i, Keyword.class, "keyword?").name());
      case "string-prefix?" -> a.string(0).startsWith(a.string(1));
      case "string-suffix?" -> a.string(0).endsWith(a.string(1));
      case "string-contains?" -> a.string(0).contains(a.string(1));
      case "string-join" -> join(a);
      case "string-trim" -> trim(a, a.flag("left?", true), a.flag("right?", true));
      case "string-split" -> Lists.from(split(a));
      case "string-normalize-spaces" -> String.join(a.string(2, " "), split(a));
      case "string-replace" -> {
        Matcher matcher = separator(a).matcher(a.string(0));
        String replacement = Matcher.quoteReplacement(a.string(2));
        yield a.flag("all?", true)
            ? matcher.replaceAll(replacement)
            : matcher.replaceFirst(replacement);
      }
      default -> ordered(a, a::string);
    };
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Where the code point of that index starts. */
  static int offset(String text, int index) {
    return length(text) == text.length() ? index : text.offsetByCodePoints(0, index);
  }

  /** The part of the first argument between the optional indexes from {@code i} on. */
  static String range(Call a, int i) {
    String text = a.string(0);
    int length = length(text);
    return text.substring(
        offset(text, a.start(i, length, "string")), offset(text, a.end(i + 1, length, "string")));
  }

  /** Whether the arguments' texts are in the order that the name, such as string-ci<=?, spells. */
  static boolean ordered(Call a, IntFunction<String> text) {
    boolean holds = true;
    int[] previous = {};
    for (int i = 0; i < a.count(); i++) {
      int[] next =
          (a.name.contains("-ci") ? text.apply(i).toLowerCase(Locale.ROOT) : text.apply(i))
              .codePoints()
              .toArray();
      holds &= i == 0 || NumberProcedures.satisfies(a.name, Arrays.compare(previous, next));
      previous = next;
    }
    return holds;
  }

  private static String characters(Call a) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < a.count(); i++) {
      text.appendCodePoint(a.character(i));
    }
    return text.toString();
  }

  private static List<String> strings(Call a) {
    List<String> strings = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      strings.add(a.string(i));
    }
    return strings;
  }

  private static String join(Call a) {
    List<Object> items = Lists.toJava(a.get(0));
    String gap = a.string(1, " ");
    StringBuilder text = new StringBuilder(a.option("before-first", "").string(0));
    for (int i = 0; i < items.size() && items.get(i) instanceof String item; i++) {
      text.append(i == 0 ? "" : i < items.size() - 1 ? gap : a.option("before-last", gap).string(0))
          .append(item);
    }
    if (!Lists.isList(a.get(0)) || !items.stream().allMatch(String.class::isInstance)) {
      throw a.wrong(0, "(listof string?)");
    }
    return text.append(a.option("after-last", "").string(0)).toString();
  }

  private static Pattern separator(Call a) {
    if (!a.has(1)) {
      return Pattern.compile("\\p{IsWhite_Space}+");
    }
    Pattern once =
        a.get(1) instanceof String text
            ? Pattern.compile(Pattern.quote(text))
            : RegexpProcedures.pattern(a, 1);
    return a.flag("repeat?", false)
        ? Pattern.compile("(?:" + once.pattern() + ")+", once.flags())
        : once;
  }

  private static String trim(Call a, boolean left, boolean right) {
    String text = a.string(0);
    Matcher matcher = separator(a).matcher(text);
    int start = left && matcher.lookingAt() ? matcher.end() : 0;
    int end = right ? start : text.length();
    while (end < text.length() && !matcher.region(end, text.length()).matches()) {
      end++;
    }
    return text.substring(start, end);
  }

  private static List<String> split(Call a) {
    boolean trims = a.flag("trim?", true);
    String text = trim(a, trims, trims);
    return text.isEmpty() ? List.of() : RegexpProcedures.split(separator(a).matcher(text), text);
  }
}
