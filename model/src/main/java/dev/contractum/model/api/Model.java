package dev.contractum.model.api;

import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A loaded model, as the window and the command line see it. It is used by one engine thread at a
 * time. Whatever runs the model's code may throw {@link ModelError} or {@link Stopped}.
 */
public interface Model {
  /**
   * Runs a submodule such as {@code main} or {@code test}, once.
   *
   * @return false if there is none of that name
   */
  boolean runSubmodule(String name);

  /** Module-level reduction relations and input/output judgments: own ones first, in order. */
  List<Named<Relation>> relations();

  /** Module-level languages: own ones first, in order. */
  List<Named<Language>> languages();

  /** Every module-level variable, defined or imported from another model, with its value. */
  List<Named<Object>> definitions();

  /** Every name that the module defines or imports from other models, with its defining place. */
  List<Named<Span>> definitionPlaces();

  /** The value of a module-level name, or null. */
  @Nullable Object value(String name);

  /** The relation that a module-level name stands for; a located error if it is none. */
  Relation relation(String name);

  /** Reads one term as inside {@code (term …)} at the end of the module. */
  Object term(Source text);

  /** Evaluates one Racket expression at the end of the module. */
  Object evaluate(Source text);

  /** Compiles a Redex pattern, escapes and all, to a test for terms of the language. */
  Predicate<Object> pattern(Language language, Source text);

  /**
   * The value of {@code (generate-term language pattern)}, which is a {@code
   * check.generate.SortSource}.
   */
  Object generator(Language language, Source pattern);
}
