package dev.contractum.model.explain;

import dev.contractum.model.api.Explanations;
import dev.contractum.model.api.Fault;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Provable;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Mismatch;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Derivation;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in to explanations. All of them run the model's code, so call them on its thread. */
public final class Explain {
  private Explain() {}

  public static Explanations of(Relation relation) {
    return new RuleExplanations((Reducer) relation);
  }

  /** Why a term is not of a non-terminal; null if it is. */
  public static @Nullable Fault fault(Language language, String nonTerminal, Object term) {
    if (language.matches(nonTerminal, term)) {
      return null;
    }
    Mismatch mismatch =
        Mismatch.find(
            new Pattern.NonTerminal(Symbol.of(nonTerminal)),
            term,
            ((CompiledLanguage) language).grammar());
    return new Fault(mismatch.path(), mismatch.describe());
  }

  /** Why a term is not of the non-terminal that it follows furthest; null if it is of any. */
  public static @Nullable Fault fault(Language language, Object term) {
    Fault deepest = null;
    for (String nonTerminal : language.nonTerminals()) {
      Fault fault = fault(language, nonTerminal, term);
      if (fault == null) {
        return null;
      }
      // An ordinary term follows a context as far as the place where the hole is missing.
      boolean isContext = language.matches(nonTerminal, Constant.HOLE);
      if (deepest == null || (!isContext && fault.path().size() > deepest.path().size())) {
        deepest = fault;
      }
    }
    return deepest;
  }

  /** The model's judgments. */
  public static List<Named<Provable>> judgments(Model model) {
    List<Named<Provable>> found = new ArrayList<>();
    for (Named<Object> definition : model.definitions()) {
      if (definition.value() instanceof Judgment judgment) {
        found.add(new Named<>(definition.name(), new Asked(judgment)));
      }
    }
    return found;
  }

  /** Warnings about likely slips in the model's own file. */
  public static List<Diagnostic> slips(Model model, Source source) {
    return Slips.in(model, source);
  }

  private record Asked(Judgment judgment) implements Provable {
    @Override
    public @Nullable String mode() {
      return judgment.mode();
    }

    @Override
    public Language language() {
      return judgment.language();
    }

    @Override
    public List<Proof> prove(Object inputs) {
      return judgment.mode() != null
          ? new Prover().prove(judgment, inputs)
          : List.of(DerivationCheck.of((Derivation) inputs, List.of(judgment)));
    }
  }
}
