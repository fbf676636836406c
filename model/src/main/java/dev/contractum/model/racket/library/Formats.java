package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.ModelError;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code format}'s templates, and {@code racket/format}. */
public final class Formats {
  static final String NAMES =
      """
      racket/base 1+: format
      racket/format 0+ separator width min-width max-width limit-marker align pad-string left-pad-string right-pad-string: ~a ~s ~v ~e ~.a ~.s ~.v
      racket/format 1 sign base precision notation min-width pad-string: ~r
      """;

  private static final int BRIEF_WIDTH = 256;

  private Formats() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "format" -> format(a, 0);
      case "~r" -> pad(a, number(a), "right");
      default -> pad(a, clip(a, join(a)), "left");
    };
  }

  /** Fills the template at {@code first} with the arguments after it. */
  public static String format(Call a, int first) {
    String template = a.string(first);
    StringBuilder out = new StringBuilder();
    int next = first + 1;
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) != '~') {
        out.append(template.charAt(i));
        continue;
      }
      boolean brief = template.startsWith(".", i + 1);
      i += brief ? 2 : 1;
      if (i >= template.length()) {
        throw illFormed(a, "tag `~` not allowed at end");
      }
      char tag = Character.toLowerCase(template.charAt(i));
      if (tag == '~' || tag == 'n' || tag == '%') {
        out.append(tag == '~' ? '~' : '\n');
      } else if (Character.isWhitespace(tag)) {
        i = endOfBlank(template, i) - 1;
      } else if ("asvecbox".indexOf(tag) < 0) {
        throw illFormed(a, "tag `~" + template.charAt(i) + "` not allowed");
      } else if (next++ < a.count()) {
        out.append(directive(a, next - 1, tag, brief));
      }
    }
    if (next != a.count()) {
      StringBuilder given = new StringBuilder();
      for (Object argument : a.from(first + 1)) {
        given
            .append(given.length() == 0 ? "; arguments were: " : " ")
            .append(Printer.brief(argument));
      }
      throw a.fail(
          "format string requires "
              + (next - first - 1)
              + " arguments, given "
              + (a.count() - first - 1)
              + given);
    }
    return out.toString();
  }

  private static ModelError illFormed(Call a, String explanation) {
    return a.fail("ill-formed pattern string\n  explanation: " + explanation);
  }

  /** White space after a tilde is skipped up to a second line end. */
  private static int endOfBlank(String template, int from) {
    int at = from;
    for (int lines = 0;
        at < template.length() && Character.isWhitespace(template.charAt(at));
        at++) {
      if (template.charAt(at) == '\n' && ++lines == 2) {
        break;
      }
    }
    return at;
  }

  private static String directive(Call a, int i, char tag, boolean brief) {
    int limit = brief || tag == 'e' ? BRIEF_WIDTH : Integer.MAX_VALUE;
    return switch (tag) {
      case 'a' -> Printer.show(a.get(i), Printer.Mode.DISPLAY, limit);
      case 's' -> Printer.show(a.get(i), Printer.Mode.WRITE, limit);
      case 'v', 'e' -> Printer.show(a.get(i), Printer.Mode.PRINT, limit);
      case 'c' -> Character.toString(a.character(i));
      default -> NumberProcedures.text(a, a.number(i), tag == 'b' ? 2 : tag == 'o' ? 8 : 16);
    };
  }

  private static String join(Call a) {
    char tag = a.name.charAt(a.name.length() - 1);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      parts.add(directive(a, i, tag, a.name.contains(".")));
    }
    return String.join(a.option("separator", tag == 'a' ? "" : " ").string(0), parts);
  }

  private static String clip(Call a, String text) {
    Object most = a.keyword("max-width", a.keyword("width", false));
    if (!(most instanceof Long) || StringProcedures.length(text) <= a.with(most).index(0)) {
      return text;
    }
    String marker = a.option("limit-marker", a.name.endsWith("a") ? "" : "...").string(0);
    return text.substring(
            0, StringProcedures.offset(text, Math.max(0, a.with(most).index(0) - marker.length())))
        + marker;
  }

  private static String pad(Call a, String text, String usualAlignment) {
    Object least = a.keyword("min-width", a.flag("width", false) ? a.keyword("width", 0L) : 0L);
    int missing = Math.max(0, a.with(least).size(0) - StringProcedures.length(text));
    String alignment = a.keyword("align", usualAlignment).toString();
    int before = alignment.equals("right") ? missing : alignment.equals("center") ? missing / 2 : 0;
    String left = padding(a, "left-pad-string", before).substring(0, before);
    String right = padding(a, "right-pad-string", missing - before);
    boolean signed = a.name.equals("~r") && (text.startsWith("-") || text.startsWith("+"));
    if (signed) {
      return text.charAt(0)
          + padding(a, "left-pad-string", missing + 1)
              .substring(0, a.with(least).size(0) >= text.length() ? missing + 1 : 0)
          + text.substring(1);
    }
    return left + text + right.substring(right.length() - (missing - before));
  }

  private static String padding(Call a, String keyword, int atLeast) {
    Call filler = a.option(keyword, a.keyword("pad-string", " "));
    if (filler.string(0).isEmpty()) {
      throw filler.wrong(0, "non-empty-string?");
    }
    return filler.string(0).repeat(atLeast);
  }

  private static String number(Call a) {
    Object value = NumberProcedures.exact(a, 0);
    int sign = Arithmetic.sign(value);
    String marks = a.keyword("sign", false).toString();
    String prefix =
        sign < 0 ? "-" : marks.equals("++") || (marks.equals("+") && sign > 0) ? "+" : "";
    if (!a.keyword("notation", "positional").toString().equals("positional")) {
      throw a.unsupported("only positional notation is supported");
    }
    Object precision = a.keyword("precision", 6L);
    boolean fixed = precision instanceof Pair;
    int places =
        a.with(
                precision instanceof Pair pair && pair.cdr instanceof Pair rest
                    ? rest.car
                    : precision)
            .size(0);
    Object base = a.keyword("base", 10L);
    int radix =
        a.with(base instanceof Pair pair && pair.cdr instanceof Pair rest ? rest.car : base)
            .index(0);
    if (radix < 2 || radix > Character.MAX_RADIX) {
      throw a.with(base).wrong(0, "(integer-in 2 36)");
    }
    Object scaled =
        Arithmetic.multiply(
            Arithmetic.abs(value), Numbers.integer(BigInteger.valueOf(radix).pow(places)));
    String digits =
        NumberProcedures.decimal(scaled, 0, RoundingMode.HALF_UP).toBigInteger().toString(radix);
    digits =
        "0".repeat(Math.max(0, places + 1 - digits.length()))
            + (base instanceof Pair ? digits.toUpperCase(Locale.ROOT) : digits);
    String fraction = digits.substring(digits.length() - places);
    fraction = fixed ? fraction : fraction.replaceAll("0+$", "");
    return prefix
        + digits.substring(0, digits.length() - places)
        + (fixed || !fraction.isEmpty() ? "." : "")
        + fraction;
  }
}
