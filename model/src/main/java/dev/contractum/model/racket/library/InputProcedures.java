package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Stopped;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Input ports. A model's standard input is empty. */
final class InputProcedures {
  static final String NAMES =
      """
      racket/base 1-2: open-input-string open-input-bytes read-string
      racket/base 0-1: read read-char peek-char
      racket/base 0-2: read-line read-syntax in-lines in-port
      racket/base 1: input-port? close-input-port
      racket/base value: current-input-port
      racket/port 0-1: port->string port->lines
      racket/port 0-2: port->list
      racket/port 2: with-input-from-string call-with-input-string
      """;

  private InputProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "current-input-port" ->
          new Parameter(
              a.name, new InputPort(Source.of("stdin", "")), value -> port(a.with(value), 0));
      case "open-input-string" -> open(a.string(0));
      case "open-input-bytes" -> open(new String(a.bytes(0), StandardCharsets.UTF_8));
      case "input-port?" -> a.get(0) instanceof InputPort;
      case "close-input-port" -> Constant.VOID;
      case "read" -> Syntax.strip(port(a, 0).readSyntax());
      case "read-syntax" -> port(a, 1).readSyntax();
      case "read-char" -> port(a, 0).readChar();
      case "peek-char" -> port(a, 0).peek();
      case "read-line" -> port(a, 0).readLine();
      case "read-string" ->
          a.index(0) > 0 && port(a, 1).peek() == Constant.EOF
              ? Constant.EOF
              : port(a, 1).read(a.index(0));
      case "port->string" -> port(a, 0).read(Integer.MAX_VALUE);
      case "port->lines", "in-lines" -> all(Procedures.named("read-line", a.host), port(a, 0));
      case "port->list", "in-port" ->
          all(a.has(0) ? a.procedure(0) : Procedures.named("read", a.host), port(a, 1));
      case "with-input-from-string" -> with(a, open(a.string(0)));
      case "call-with-input-string" -> a.procedure(1).call(open(a.string(0)));
      default -> throw a.unknown();
    };
  }

  private static InputPort open(String text) {
    return new InputPort(Source.of("string", text));
  }

  private static Parameter current(Call a) {
    return (Parameter) Procedures.named("current-input-port", a.host);
  }

  private static InputPort port(Call a, int i) {
    return a.has(i) ? a.as(i, InputPort.class, "input-port?") : (InputPort) current(a).get();
  }

  /** Calls the second argument with another current input. */
  static Object with(Call a, InputPort port) {
    return current(a).with(port, a.procedure(1)::call);
  }

  static Object all(Procedure read, InputPort port) {
    List<Object> items = new ArrayList<>();
    for (Object item = read.call(port); item != Constant.EOF; item = read.call(port)) {
      Stopped.check();
      items.add(item);
    }
    return Lists.from(items);
  }
}
