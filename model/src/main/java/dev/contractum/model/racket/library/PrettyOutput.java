package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.ValueSet;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code racket/pretty}, which breaks lines where Racket does. */
public final class PrettyOutput {
  static final String NAMES =
      """
      racket/pretty 1-3 newline?: pretty-print
      racket/pretty 1-2 newline?: pretty-write pretty-display
      racket/pretty 1-2 mode: pretty-format
      racket/pretty value: pretty-print-columns pretty-print-depth
      """;

  private static final long USUAL_COLUMNS = 79;

  /** An atom, or items between an opening text and a closing bracket. */
  private static final class Part {
    final String text;
    final @Nullable List<Part> items;
    final int width;
    String head = "";

    Part(String text, @Nullable List<Part> items) {
      this.text = text;
      this.items = items;
      int total = StringProcedures.length(text);
      for (Part item : items == null ? List.<Part>of() : items) {
        total += item.width + 1;
      }
      this.width = total + (items != null && items.isEmpty() ? 1 : 0);
    }

    Part after(String prefix) {
      Part longer = new Part(prefix + text, items);
      longer.head = head;
      return longer;
    }
  }

  private static final Part DOT = new Part(".", null);

  private final StringBuilder out = new StringBuilder();
  private final int columns;

  private PrettyOutput(int columns) {
    this.columns = columns;
  }

  static Object run(Call a) {
    return switch (a.name) {
      case "pretty-print-columns" -> new Parameter(a.name, USUAL_COLUMNS);
      case "pretty-print-depth" -> new Parameter(a.name, false);
      case "pretty-format" ->
          format(
              a.get(0),
              mode(a.keyword("mode", "print").toString()),
              a.has(1) ? columns(a.get(1)) : columns(a.host));
      default ->
          OutputProcedures.emit(
              a.output(1),
              format(
                      a.get(0),
                      a.given(2) && a.index(2) > 0 ? Printer.Mode.QUOTED : mode(a.name),
                      columns(a.host))
                  + (a.flag("newline?", true) ? "\n" : ""));
    };
  }

  /** What {@code pretty-print} shows, without the last line end. */
  public static String print(Object value, Host host) {
    return format(value, Printer.Mode.PRINT, columns(host));
  }

  private static Printer.Mode mode(String name) {
    return name.endsWith("write")
        ? Printer.Mode.WRITE
        : name.endsWith("display") ? Printer.Mode.DISPLAY : Printer.Mode.PRINT;
  }

  private static int columns(Host host) {
    return columns(Procedures.named("pretty-print-columns", host).call());
  }

  private static int columns(Object setting) {
    return setting instanceof Long count
        ? (int) Math.min(count, Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }

  private static String format(Object value, Printer.Mode mode, int columns) {
    if (Printer.holdsItself(value)) {
      return Printer.show(value, mode);
    }
    PrettyOutput printer = new PrettyOutput(columns);
    printer.lay(part(value, mode), 0, 0);
    return printer.out.toString();
  }

  private static List<Part> parts(List<Object> values, Printer.Mode mode) {
    List<Part> parts = new ArrayList<>();
    for (Object value : values) {
      parts.add(part(value, mode));
    }
    return parts;
  }

  private static Part part(Object value, Printer.Mode mode) {
    Stopped.check();
    boolean plainStruct = value instanceof Struct struct && isPlain(struct.type);
    if (!(value instanceof Pair
        || value instanceof Vec
        || value instanceof HashTable
        || plainStruct
        || (value instanceof ValueSet && mode == Printer.Mode.PRINT))) {
      return new Part(Printer.show(value, mode), null);
    }
    if (mode == Printer.Mode.PRINT) {
      if (Printer.isQuotable(value)) {
        return part(value, Printer.Mode.QUOTED).after("'");
      }
      Pair call = Printer.constructorCall(value);
      return labelled("(", call.car.toString(), Lists.toJava(call.cdr), mode);
    }
    if (value instanceof Vec vector) {
      return new Part("#(", parts(Arrays.asList(vector.items), mode));
    }
    if (value instanceof Struct struct) {
      boolean prefab = struct.type.visibility() == StructType.Visibility.PREFAB;
      return labelled(
          prefab ? "#s(" : "#(",
          (prefab ? "" : "struct:") + struct.type.name(),
          Arrays.asList(struct.fields),
          mode);
    }
    if (value instanceof HashTable table) {
      List<Part> entries = new ArrayList<>();
      for (Pair entry : table.entriesToMap(true)) {
        entries.add(new Part("(", List.of(part(entry.car, mode), DOT, part(entry.cdr, mode))));
      }
      return new Part("#hash" + table.equality().suffix() + "(", entries);
    }
    return list((Pair) value, mode);
  }

  private static boolean isPlain(@Nullable StructType type) {
    return type == null
        || (type.visibility() != StructType.Visibility.OPAQUE
            && type.property(StructType.CUSTOM_WRITE) == null
            && isPlain(type.parent()));
  }

  private static Part labelled(String open, String label, List<Object> values, Printer.Mode mode) {
    List<Part> items = parts(values, mode);
    items.add(0, new Part(label, null));
    return new Part(open, items);
  }

  private static Part list(Pair list, Printer.Mode mode) {
    String mark = Printer.abbreviation(list);
    if (mark != null) {
      return part(((Pair) list.cdr).car, mode).after(mark);
    }
    List<Part> items = new ArrayList<>();
    Object rest = list;
    for (;
        rest instanceof Pair pair && (rest == list || Printer.abbreviation(pair) == null);
        rest = pair.cdr) {
      items.add(part(pair.car, mode));
    }
    if (rest != Constant.EMPTY) {
      items.addAll(List.of(DOT, part(rest, mode)));
    }
    Part part = new Part("(", items);
    part.head = list.car instanceof Symbol symbol ? symbol.name() : "";
    return part;
  }

  /** Writes a part at a column, before so many closing brackets; gives the column after it. */
  private int lay(Part part, int column, int closers) {
    out.append(part.text);
    int inside = column + StringProcedures.length(part.text);
    List<Part> items = part.items;
    if (items == null) {
      return inside;
    }
    boolean fits = column + part.width + closers <= columns;
    int onFirstLine = fits ? items.size() : 1 + operandsBesideHead(part.head, items);
    int underFirstOperand = inside + part.head.length() + 1;
    int indent =
        part.head.equals("and") || part.head.equals("or")
            ? underFirstOperand
            : onFirstLine > 1 || part.head.equals("begin") ? inside + 1 : inside;
    int at = inside;
    for (int i = 0; i < items.size(); i++) {
      if (i >= onFirstLine) {
        at = i == 2 && part.head.equals("do") ? underFirstOperand : indent;
        out.append('\n').append(" ".repeat(at));
      } else if (i > 0) {
        out.append(' ');
        at++;
      }
      at = lay(items.get(i), at, i == items.size() - 1 ? closers + 1 : 0);
    }
    out.append(')');
    return at + 1;
  }

  private static int operandsBesideHead(String head, List<Part> items) {
    return switch (head) {
      case "lambda",
          "λ",
          "define",
          "if",
          "set!",
          "case",
          "and",
          "or",
          "do",
          "when",
          "unless",
          "syntax-rules",
          "define-syntax" ->
          1;
      case "let", "let*", "letrec", "let-values", "let*-values", "letrec-values" ->
          items.size() > 1 && items.get(1).items == null && !items.get(1).text.equals("()") ? 2 : 1;
      case "module", "syntax-case" -> 2;
      default -> 0;
    };
  }
}
