package dev.contractum.model.relation;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Grammar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A proof tree, as a model sees and writes one.
 *
 * @param rule the name of the last rule; empty if it has none
 */
public record Derivation(Object conclusion, String rule, List<Derivation> premises) {
  public static Derivation of(Answer answer) {
    List<Derivation> premises = new ArrayList<>();
    for (Answer premise : answer.premises()) {
      premises.add(of(premise));
    }
    return new Derivation(answer.conclusion(), answer.rule().rule().name(), premises);
  }

  /**
   * Whether the judgment's rules allow this tree. A rule of a judgment without a mode matches the
   * list of the conclusion's positions and each premise's conclusion, and its right side lists the
   * judgments that the premises may be of.
   */
  public boolean isValidIn(Judgment judgment) {
    if (!(conclusion instanceof Pair written) || written.car != judgment.name()) {
      return false;
    }
    String mode = judgment.mode();
    if (mode != null) {
      return isAnswerOf(judgment, mode, written.cdr);
    }
    List<Object> subject = new ArrayList<>(List.of(written.cdr));
    for (Derivation premise : premises) {
      subject.add(premise.conclusion);
    }
    Case[] cases = judgment.cases();
    judgment.checkInputs(written.cdr);
    for (Case each : cases) {
      if (each.clause.rule().name().equals(rule)) {
        List<Object> results = each.clause.results(each.language, each.links, Lists.from(subject));
        if (!results.isEmpty() && premisesAreValid(Lists.toJava(results.get(0)))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean premisesAreValid(List<Object> judgments) {
    return premises.stream()
        .allMatch(premise -> judgments.stream().anyMatch(j -> premise.isValidIn((Judgment) j)));
  }

  private boolean isAnswerOf(Judgment judgment, String mode, Object positions) {
    List<Object> inputs = new ArrayList<>();
    List<Object> all = Lists.toJava(positions);
    for (int i = 0; i < all.size(); i++) {
      if (i >= mode.length() || mode.charAt(i) == 'I') {
        inputs.add(all.get(i));
      }
    }
    if (!mode.isEmpty() && all.size() != mode.length()) {
      return false;
    }
    Grammar grammar = judgment.language().grammar();
    return Arrays.stream(judgment.answers(Lists.from(inputs), true))
        .anyMatch(answer -> sameAs(of(answer), grammar));
  }

  private boolean sameAs(Derivation other, Grammar grammar) {
    // Premises under a binder hold fresh names, which differ each time; so only the rules count.
    return grammar.equivalent(conclusion, other.conclusion) && sameRules(other);
  }

  private boolean sameRules(Derivation other) {
    boolean same = rule.equals(other.rule) && premises.size() == other.premises.size();
    for (int i = 0; same && i < premises.size(); i++) {
      same = premises.get(i).sameRules(other.premises.get(i));
    }
    return same;
  }
}
