package dev.contractum.app.derivation;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.TokenKind;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Provable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A question to a judgment: the text of each of its inputs. */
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
      } else if (ASKING_FORMS.contains(head) && token + 2 < code.size()) {
        int call = token + 2;
        judgments.stream()
            .filter(judgment -> judgment.name().equals(code.head(call)))
            .forEach(judgment -> read(code, call, judgment).ifPresent(goals::add));
      }
    }
    return List.copyOf(goals);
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

  private static Optional<Goal> read(Code code, int call, Named<Provable> judgment) {
    List<Integer> parts = code.children(call);
    String mode = judgment.value().mode();
    if (parts.size() != mode.length() + 1) {
      return Optional.empty();
    }
    var inputs = new ArrayList<String>();
    for (int position = 0; position < mode.length(); position++) {
      if (mode.charAt(position) == 'I') {
        int first = parts.get(position + 1);
        while (code.kind(first - 1) == TokenKind.PREFIX) {
          first--;
        }
        int end = code.end(code.last(parts.get(position + 1)));
        inputs.add(oneLine(code, first, end));
      }
    }
    return Optional.of(new Goal(judgment.name(), inputs));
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
    return provable.prove(
        Lists.from(inputs.stream().map(input -> model.term(Source.of("input", input))).toList()));
  }

  @Override
  public String toString() {
    return judgment + " " + String.join(" ", inputs);
  }
}
