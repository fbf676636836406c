package dev.contractum.model.racket.derived;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.NumberText;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Sequences;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;

/** {@code command-line}: flags with their arguments, then the rest. It offers no help text. */
final class CommandLine {
  private static final String USAGE =
      "#:once-each [flag name ... help body ...] ... #:args names body ...";

  private CommandLine() {}

  static Syntax rewrite(Syntax form, Scope scope) {
    Quasi quasi = new Quasi(form, scope);
    List<Syntax> parts = Shapes.operands(form, 0, USAGE);
    Syntax arguments = quasi.build("(current-command-line-arguments)");
    Syntax finish = quasi.build("(lambda () (void))");
    List<Syntax> flags = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      boolean followed = i + 1 < parts.size();
      if (part.isKeyword("args") && followed) {
        finish = quasi.build("(lambda $0 (void) $@1)", parts.get(i + 1), Shapes.from(parts, i + 2));
        break;
      } else if (part.isKeyword("argv") && followed) {
        arguments = parts.get(++i);
      } else if (part.isKeyword("program")) {
        i++;
      } else if (part.datum() instanceof Pair) {
        flags.add(flag(form, part, quasi));
      }
    }
    return quasi.build(
        "($0 $1 $2 $@3)",
        Primitive.of("command-line", 2, Procedure.MANY, CommandLine::parse),
        arguments,
        finish,
        flags);
  }

  /** A pair of the flag's spellings and its handler. */
  private static Syntax flag(Syntax form, Syntax clause, Quasi quasi) {
    List<Syntax> parts = Shapes.clause(form, clause, 3, Integer.MAX_VALUE, USAGE);
    int help = 1;
    while (help < parts.size() - 1 && parts.get(help).isIdentifier()) {
      help++;
    }
    return quasi.build(
        "(cons (flatten '$0) (lambda $1 (void) $@2))",
        parts.get(0),
        parts.subList(1, help),
        Shapes.from(parts, help + 1));
  }

  private static Object parse(Object[] parts) {
    List<Object> words = new ArrayList<>();
    Sequences.iterate("command-line", parts[0]).forEachRemaining(words::add);
    int at = 0;
    while (at < words.size()
        && words.get(at) instanceof String word
        && word.length() > 1
        && (word.startsWith("-") || word.startsWith("+"))
        && NumberText.parse(word, 10) == null) {
      at++;
      if (word.equals("--")) {
        break;
      }
      Procedure handler = handler(word, parts);
      if (at + handler.minArity() > words.size()) {
        throw misuse("the \"" + word + "\" option needs " + handler.minArity() + " argument(s)");
      }
      handler.apply(words.subList(at, at + handler.minArity()).toArray());
      at += handler.minArity();
    }
    Procedure finish = (Procedure) parts[1];
    if (!finish.accepts(words.size() - at)) {
      throw misuse(
          "expects "
              + finish.minArity()
              + " argument(s) on the command line, given "
              + (words.size() - at));
    }
    return finish.apply(words.subList(at, words.size()).toArray());
  }

  private static Procedure handler(String word, Object[] parts) {
    for (int i = 2; i < parts.length; i++) {
      Pair flag = (Pair) parts[i];
      if (Lists.toJava(flag.car).contains(word)) {
        return (Procedure) flag.cdr;
      }
    }
    throw misuse("unknown switch: " + word);
  }

  private static ModelError misuse(String message) {
    return new ModelError("exn:fail:user", "command-line: " + message);
  }
}
