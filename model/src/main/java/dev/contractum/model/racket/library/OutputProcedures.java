package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.OutputPort;
import java.nio.charset.StandardCharsets;

/** Output ports and printing. */
final class OutputProcedures {
  static final String NAMES =
      """
      racket/base 1-2: display displayln write writeln write-char write-bytes
      racket/base 1-3: print println
      racket/base 1-4: write-string
      racket/base 0-1: newline flush-output open-output-string open-output-bytes
      racket/base 1+: printf eprintf
      racket/base 2+: fprintf
      racket/base 1: get-output-string get-output-bytes output-port? port? close-output-port
      racket/base 1: port-count-lines! terminal-port?
      racket/base value: current-output-port current-error-port
      racket/port 1: with-output-to-string call-with-output-string
      racket/port 0-2: open-output-nowhere
      racket/port 1-2 separator: display-lines
      """;

  private static final class StringPort extends OutputPort {
    final StringBuilder text;

    StringPort(StringBuilder text) {
      super("string", text::append);
      this.text = text;
    }
  }

  private OutputProcedures() {}

  static Object run(Call a) {
    String end = a.name.endsWith("ln") ? "\n" : "";
    return switch (a.name) {
      case "display", "displayln" -> emit(a.output(1), Printer.display(a.get(0)) + end);
      case "write", "writeln" ->
          emit(a.output(1), Printer.show(a.get(0), Printer.Mode.WRITE) + end);
      case "print", "println" ->
          emit(
              a.output(1),
              Printer.show(a.get(0), a.index(2, 0) == 0 ? Printer.Mode.PRINT : Printer.Mode.QUOTED)
                  + end);
      case "write-char" -> emit(a.output(1), Character.toString(a.character(0)));
      case "write-string" -> {
        String text = StringProcedures.range(a, 2);
        a.output(1).write(text);
        yield (long) StringProcedures.length(text);
      }
      case "write-bytes" -> {
        a.output(1).write(new String(a.bytes(0), StandardCharsets.UTF_8));
        yield (long) a.bytes(0).length;
      }
      case "newline" -> emit(a.output(0), "\n");
      case "flush-output", "close-output-port" -> emit(a.output(0), "");
      case "port-count-lines!" -> Constant.VOID;
      case "terminal-port?" -> false;
      case "printf" -> emit(a.host.output(), Formats.format(a, 0));
      case "eprintf" -> emit(a.host.errorOutput(), Formats.format(a, 0));
      case "fprintf" -> emit(a.output(0), Formats.format(a, 1));
      case "display-lines" -> {
        for (Object line : a.items(0)) {
          a.output(1).write(Printer.display(line) + Printer.display(a.keyword("separator", "\n")));
        }
        yield Constant.VOID;
      }
      case "open-output-string", "open-output-bytes" -> new StringPort(new StringBuilder());
      case "open-output-nowhere" -> new OutputPort("nowhere", text -> {});
      case "get-output-string" -> contents(a);
      case "get-output-bytes" -> new Bytes(contents(a).getBytes(StandardCharsets.UTF_8));
      case "with-output-to-string", "call-with-output-string" -> capture(a, a.procedure(0));
      case "output-port?" -> isOutput(a.get(0));
      case "port?" -> isOutput(a.get(0)) || a.get(0) instanceof InputPort;
      case "current-output-port" -> a.host.outputParameter();
      case "current-error-port" -> a.host.errorOutputParameter();
      default -> throw a.unknown();
    };
  }

  static Object emit(OutputPort port, String text) {
    if (!text.isEmpty()) {
      port.write(text);
    }
    return Constant.VOID;
  }

  private static boolean isOutput(Object value) {
    return value instanceof OutputPort || value instanceof Printer.Port;
  }

  private static String contents(Call a) {
    return a.as(0, StringPort.class, "(and/c output-port? string-port?)").text.toString();
  }

  private static String capture(Call a, Procedure writer) {
    StringPort port = new StringPort(new StringBuilder());
    if (a.name.startsWith("with")) {
      a.host.outputParameter().with(port, writer::call);
    } else {
      writer.call(port);
    }
    return port.text.toString();
  }
}
