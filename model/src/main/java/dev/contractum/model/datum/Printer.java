package dev.contractum.model.datum;

import dev.contractum.model.source.Stopped;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Racket's {@code write}, {@code display} and {@code print}. */
public final class Printer {
  /** How a value is shown. */
  public enum Mode {
    DISPLAY,
    WRITE,
    PRINT,
    /** What {@code print} does after a quote mark. */
    QUOTED,
    /** As {@code write}, but the hole is spelled {@code hole}, as in a model's text. */
    TERM
  }

  /** The port that a structure's own writer is given. */
  public static final class Port {
    public final StringBuilder text = new StringBuilder();
  }

  private static final int ERROR_WIDTH = 256;

  private final StringBuilder out;
  private final Object whole;
  private final int limit;
  private @Nullable Set<Object> cyclic;
  private final List<Object> labelled = new ArrayList<>();

  private Printer(Object whole, int limit) {
    this(whole, limit, new StringBuilder());
  }

  private Printer(Object whole, int limit, StringBuilder out) {
    this.out = out;
    this.whole = whole;
    this.limit = limit;
  }

  /** A term's text, which reads back. */
  public static String write(Object value) {
    return show(value, Mode.TERM);
  }

  /** Appends a term's text, for callers that write millions of terms. */
  public static void write(Object value, StringBuilder out) {
    new Printer(value, Integer.MAX_VALUE, out).element(value, Mode.TERM);
  }

  public static String display(Object value) {
    return value instanceof String text ? text : show(value, Mode.DISPLAY);
  }

  public static String print(Object value) {
    return show(value, Mode.PRINT);
  }

  /** As an error message shows a value, and {@code ~e}: printed, and cut short if long. */
  public static String brief(Object value) {
    return show(value, Mode.PRINT, ERROR_WIDTH);
  }

  /** As {@link #brief}, but written as a term is, with no quote in front. */
  public static String briefTerm(Object value) {
    return show(value, Mode.WRITE, ERROR_WIDTH);
  }

  public static String show(Object value, Mode mode) {
    return show(value, mode, Integer.MAX_VALUE);
  }

  /** At most {@code limit} characters; a longer text ends in three dots. */
  public static String show(Object value, Mode mode, int limit) {
    Printer printer = new Printer(value, limit);
    printer.value(value, mode);
    StringBuilder out = printer.out;
    return out.length() <= limit
        ? out.toString()
        : out.substring(0, Math.max(0, limit - 3)) + "...";
  }

  /** The mark, such as {@code '}, that abbreviates this two-element list; else null. */
  public static @Nullable String abbreviation(Object value) {
    if (!(value instanceof Pair pair
        && pair.car instanceof Symbol head
        && pair.cdr instanceof Pair rest
        && rest.cdr == Constant.EMPTY)) {
      return null;
    }
    String gap = rest.car instanceof Symbol symbol && symbol.name().startsWith("@") ? " " : "";
    return switch (head.name()) {
      case "quote" -> "'";
      case "quasiquote" -> "`";
      case "unquote" -> "," + gap;
      case "unquote-splicing" -> ",@";
      case "syntax" -> "#'";
      case "quasisyntax" -> "#`";
      case "unsyntax" -> "#," + gap;
      case "unsyntax-splicing" -> "#,@";
      default -> null;
    };
  }

  /** Whether {@code print} shows a value as a quoted datum rather than by its constructors. */
  public static boolean isQuotable(Object value) {
    return new Printer(value, Integer.MAX_VALUE)
        .quotable(value, new int[] {Integer.MAX_VALUE}, new ArrayList<>());
  }

  /** Whether a value is inside itself, through some mutable container. */
  public static boolean holdsItself(Object value) {
    return !Cycles.in(value).isEmpty();
  }

  static boolean isVisible(Struct struct) {
    for (StructType type = struct.type; type != null; type = type.parent()) {
      if (type.visibility() != StructType.Visibility.OPAQUE) {
        return true;
      }
    }
    return false;
  }

  /** The budget keeps a brief view of a huge term from walking all of it. */
  private boolean quotable(Object value, int[] budget, List<Object> seen) {
    Stopped.check();
    Object rest = value;
    for (; rest instanceof Pair pair && budget[0]-- > 0; rest = pair.cdr) {
      if (!quotable(pair.car, budget, seen)) {
        return false;
      }
    }
    if (rest instanceof ValueSet
        || rest instanceof MutablePair
        || (rest instanceof Struct struct
            && isVisible(struct)
            && struct.type.visibility() != StructType.Visibility.PREFAB)) {
      return false;
    }
    List<Object> parts = Cycles.parts(rest);
    if (parts == null || (isCyclic(rest) && !addNew(seen, rest))) {
      return true;
    }
    for (Object part : parts) {
      if (!quotable(part, budget, seen)) {
        return false;
      }
    }
    return true;
  }

  private boolean isCyclic(Object container) {
    if (cyclic == null) {
      cyclic = Cycles.in(whole);
    }
    return cyclic.contains(container);
  }

  private static int indexOf(List<Object> values, Object value) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) == value) {
        return i;
      }
    }
    return -1;
  }

  private static boolean addNew(List<Object> values, Object value) {
    return indexOf(values, value) < 0 && values.add(value);
  }

  private void value(Object value, Mode mode) {
    if (out.length() > limit) {
      return;
    }
    if (value instanceof Struct struct
        && struct.type.property(StructType.CUSTOM_WRITE) instanceof Procedure writer) {
      Port port = new Port();
      writer.call(
          value,
          port,
          mode == Mode.PRINT
              ? (Object) 0L
              : mode == Mode.QUOTED ? (Object) 1L : (Object) (mode != Mode.DISPLAY));
      out.append(port.text);
      return;
    }
    List<Object> parts =
        value instanceof Pair || value instanceof Symbol ? List.of() : Cycles.parts(value);
    if (parts == null || value instanceof Symbol) {
      boolean quote =
          value instanceof Symbol || value instanceof Keyword || value == Constant.EMPTY;
      out.append(quote && mode == Mode.PRINT ? "'" : "").append(atom(value, mode));
      return;
    }
    Stopped.check();
    if (!(value instanceof Pair) && isCyclic(value)) {
      boolean first = addNew(labelled, value);
      out.append('#').append(indexOf(labelled, value)).append(first ? '=' : '#');
      if (!first) {
        return;
      }
    }
    if (mode != Mode.PRINT) {
      literal(value, parts, mode);
    } else if (quotable(value, new int[] {limit}, new ArrayList<>())) {
      out.append('\'');
      literal(value, parts, Mode.QUOTED);
    } else {
      constructor(value, parts);
    }
  }

  private void literal(Object value, List<Object> parts, Mode mode) {
    if (value instanceof Pair pair) {
      list(pair, mode);
    } else if (value instanceof Vec) {
      sequence("#(", "", parts, mode, ")");
    } else if (value instanceof Box) {
      sequence("#&", "", parts, mode, "");
    } else if (value instanceof ValueSet set) {
      sequence("#<" + set.kind() + ":", " ", parts, mode, ">");
    } else if (value instanceof MutablePair pair) {
      mutableList(pair, mode);
    } else if (value instanceof HashTable table) {
      out.append("#hash").append(table.equality().suffix()).append('(');
      for (int i = 0; i < parts.size(); i += 2) {
        sequence(i == 0 ? "(" : " (", "", parts.subList(i, i + 1), mode, " . ");
        sequence("", "", parts.subList(i + 1, i + 2), mode, ")");
      }
      out.append(')');
    } else if (value instanceof Struct struct) {
      boolean prefab = struct.type.visibility() == StructType.Visibility.PREFAB;
      structure(prefab ? "#s(" : "#(struct:", struct, mode);
    }
  }

  private void constructor(Object value, List<Object> parts) {
    if (value instanceof Struct struct) {
      structure("(", struct, Mode.PRINT);
      return;
    }
    Object call = constructorCall(value, parts);
    sequence("(" + ((Pair) call).car, " ", Lists.toJava(((Pair) call).cdr), Mode.PRINT, ")");
  }

  /** The constructor's name, as a symbol, and the arguments by which print shows a container. */
  public static Pair constructorCall(Object container) {
    return constructorCall(
        container, Objects.requireNonNullElse(Cycles.parts(container), List.of()));
  }

  private static Pair constructorCall(Object value, List<Object> parts) {
    String name;
    List<Object> arguments = parts;
    if (value instanceof Pair) {
      arguments = new ArrayList<>();
      Object rest = value;
      for (; rest instanceof Pair pair; rest = pair.cdr) {
        arguments.add(pair.car);
      }
      name = rest == Constant.EMPTY ? "list" : arguments.size() == 1 ? "cons" : "list*";
      if (rest != Constant.EMPTY) {
        arguments.add(rest);
      }
    } else if (value instanceof HashTable table) {
      name = "hash" + table.equality().suffix();
    } else if (value instanceof ValueSet set) {
      name = set.kind();
    } else if (value instanceof Struct struct) {
      name = struct.type.name();
    } else {
      name = value instanceof Vec ? "vector" : value instanceof Box ? "box" : "mcons";
    }
    return new Pair(Symbol.of(name), Lists.from(arguments));
  }

  private void sequence(String open, String firstGap, List<Object> items, Mode mode, String close) {
    out.append(open);
    for (int i = 0; i < items.size() && out.length() <= limit; i++) {
      out.append(i == 0 ? firstGap : " ");
      value(items.get(i), mode);
    }
    out.append(close);
  }

  private void list(Pair list, Mode mode) {
    String mark = mode == Mode.QUOTED ? abbreviation(list) : null;
    if (mark != null) {
      out.append(mark);
      value(((Pair) list.cdr).car, mode);
      return;
    }
    out.append('(');
    element(list.car, mode);
    Object rest = list.cdr;
    while (rest instanceof Pair pair
        && (mode != Mode.QUOTED || abbreviation(pair) == null)
        && out.length() <= limit) {
      out.append(' ');
      element(pair.car, mode);
      rest = pair.cdr;
    }
    close(rest, mode, ')');
  }

  /** As {@link #value}, with a short way for the symbols and lists that most terms consist of. */
  private void element(Object value, Mode mode) {
    if (mode == Mode.TERM && value instanceof Symbol symbol) {
      out.append(AtomText.symbol(symbol.name()));
    } else if (mode == Mode.TERM && value instanceof Pair pair && out.length() <= limit) {
      Stopped.check();
      list(pair, mode);
    } else {
      value(value, mode);
    }
  }

  private void mutableList(MutablePair list, Mode mode) {
    out.append('{');
    element(list.car, mode);
    Object rest = list.cdr;
    for (; rest instanceof MutablePair pair && !isCyclic(pair); rest = pair.cdr) {
      out.append(' ');
      value(pair.car, mode);
    }
    close(rest, mode, '}');
  }

  private void close(Object tail, Mode mode, char bracket) {
    if (tail != Constant.EMPTY) {
      out.append(" . ");
      element(tail, mode);
    }
    out.append(bracket);
  }

  private void structure(String open, Struct struct, Mode mode) {
    out.append(open).append(AtomText.symbol(struct.type.name()));
    fields(struct, struct.type, mode);
    out.append(')');
  }

  /** Shows a type's fields after its parent's; true if they ended in dots for hidden ones. */
  private boolean fields(Struct struct, StructType type, Mode mode) {
    StructType parent = type.parent();
    boolean dotted = parent != null && fields(struct, parent, mode);
    if (type.visibility() == StructType.Visibility.OPAQUE) {
      out.append(dotted ? "" : " ...");
      return true;
    }
    int from = parent == null ? 0 : parent.fieldCount();
    sequence("", " ", Arrays.asList(struct.fields).subList(from, type.fieldCount()), mode, "");
    return false;
  }

  private static String atom(Object value, Mode mode) {
    boolean raw = mode == Mode.DISPLAY;
    if (value instanceof Symbol symbol) {
      return raw ? symbol.name() : AtomText.symbol(symbol.name());
    } else if (value instanceof String text) {
      return raw ? text : AtomText.string(text);
    } else if (value instanceof Boolean truth) {
      return truth ? "#t" : "#f";
    } else if (value instanceof Double real) {
      return NumberText.format(real);
    } else if (value instanceof Char character) {
      return raw
          ? Character.toString(character.codePoint())
          : AtomText.character(character.codePoint());
    } else if (value instanceof Keyword keyword && !raw) {
      return AtomText.keyword(keyword.name());
    } else if (value instanceof Bytes bytes) {
      return raw ? new String(bytes.items, StandardCharsets.UTF_8) : AtomText.bytes(bytes.items);
    } else if (value instanceof Regexp regexp) {
      return (regexp.perl() ? "#px" : "#rx")
          + (regexp.overBytes() ? "#" : "")
          + AtomText.string(regexp.source());
    } else if (value instanceof Struct struct) {
      boolean callable = struct.type.property(StructType.PROCEDURE) != null;
      return (callable ? "#<procedure:" : "#<") + struct.type.name() + ">";
    } else if (value == Constant.HOLE && (raw || mode == Mode.WRITE)) {
      return "#<hole>";
    } else if (value instanceof Path && !raw) {
      return "#<path:" + value + ">";
    }
    return value.toString();
  }
}
