package dev.contractum.app.derivation;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.TokenKind;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Provable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.forms.RedexStructs;
import dev.contractum.model.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A question to a judgment: the text of each of its inputs. A relation of any arity has them all in
 * one text, and a judgment without a mode has an expression for the derivation to check.
 */
record Goal(String judgment, List<String> inputs) {
  private static final Set<String> ASKING_FORMS =
      Set.of("judgment-holds", "test-judgment-holds", "build-derivations");

  /** The questions that a model's text asks outside its definitions, as in its tests. */
  static List<Goal> askedIn(String text, List<Named<Provable>> judgments) {
    var code = new Code(text);
    var goals = new LinkedHashSet<Goal>();
    for (int token = 0; token < code.size(); token++) {
      String head = code.head(token);
      if (code.isComment(token) || bindsVariables(head)) {
        token = code.last(token);
      } else if (ASKING_FORMS.contains(head)) {
        int form = token;
        judgments.forEach(judgment -> read(code, form, judgment).ifPresent(goals::add));
      }
    }
    return List.copyOf(goals);
  }

  /** How many texts a question to this judgment has. */
  static int inputCount(Provable judgment) {
    String mode = judgment.mode();
    return mode == null || mode.isEmpty() ? 1 : (int) mode.chars().filter(c -> c == 'I').count();
  }

  /** A question whose last input is a term, and whose others are still to be given. */
  static Goal about(String term, String judgment, int inputs) {
    var blank = new Goal(judgment, Collections.nCopies(inputs, ""));
    return inputs == 0
        ? blank
        : blank.withInput(inputs - 1, oneLine(new Code(term), 0, term.length()));
  }

  /** Within these forms, a question may mention variables that mean nothing outside. */
  private static boolean bindsVariables(String head) {
    return head.equals("λ")
        || Stream.of("define", "lambda", "for", "let", "redex-", "term-", "match")
            .anyMatch(head::startsWith)
        || head.endsWith("reduction-relation");
  }

  /** What one of the asking forms asks of this judgment, if anything. */
  private static Optional<Goal> read(Code code, int form, Named<Provable> judgment) {
    List<Integer> operands = code.children(form);
    String mode = judgment.value().mode();
    if (mode == null) {
      return operands.size() == 3 && code.text(operands.get(1)).equals(judgment.name())
          ? Optional.of(new Goal(judgment.name(), List.of(written(code, operands.get(2)))))
          : Optional.empty();
    }
    if (operands.size() < 2 || !code.head(operands.get(1)).equals(judgment.name())) {
      return Optional.empty();
    }
    List<String> positions =
        code.children(operands.get(1)).stream().skip(1).map(part -> written(code, part)).toList();
    if (mode.isEmpty()) {
      return Optional.of(new Goal(judgment.name(), List.of(String.join(" ", positions))));
    } else if (positions.size() != mode.length()) {
      return Optional.empty();
    }
    List<String> inputs =
        IntStream.range(0, mode.length())
            .filter(position -> mode.charAt(position) == 'I')
            .mapToObj(positions::get)
            .toList();
    return Optional.of(new Goal(judgment.name(), inputs));
  }

  /** A datum on one line, with the quotes and commas before it. */
  private static String written(Code code, int datum) {
    int first = datum;
    while (code.kind(first - 1) == TokenKind.PREFIX) {
      first--;
    }
    return oneLine(code, first, code.end(code.last(datum)));
  }

  private static String oneLine(Code code, int first, int end) {
    var text = new StringBuilder();
    for (int token = first; token < code.size() && code.start(token) < end; token++) {
      if (!code.isComment(token)) {
        boolean spaced = token > first && code.start(token) > code.end(token - 1);
        text.append(spaced ? " " : "").append(code.text(token));
      }
    }
    return text.toString();
  }

  boolean isComplete() {
    return inputs.stream().noneMatch(String::isBlank);
  }

  Goal withInput(int index, String text) {
    var changed = new ArrayList<>(inputs);
    changed.set(index, text);
    return new Goal(judgment, List.copyOf(changed));
  }

  /** Runs the model's code, so it belongs on the engine's thread. */
  List<Proof> prove(Model model, Provable provable) {
    String mode = provable.mode();
    if (mode == null) {
      Object written = model.evaluate(Source.of("input", inputs.get(0)));
      return provable.prove(RedexStructs.toDerivation(judgment, written));
    } else if (mode.isEmpty()) {
      return provable.prove(model.term(Source.of("input", "(" + inputs.get(0) + "\n)")));
    }
    return provable.prove(
        Lists.from(inputs.stream().map(input -> model.term(Source.of("input", input))).toList()));
  }

  @Override
  public String toString() {
    return judgment + " " + String.join(" ", inputs);
  }
}
