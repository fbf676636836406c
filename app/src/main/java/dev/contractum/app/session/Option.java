package dev.contractum.app.session;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Step;
import dev.contractum.model.graph.FreshNames;
import java.util.List;

/**
 * A step, made ready on the engine's thread to be shown.
 *
 * @param shown the result, with fresh names made plain
 * @param changed the paths to highlight, in the term and in the result
 */
public record Option(Step step, Object shown, List<List<Integer>> changed) {
  public static Option of(Object term, Step step, Language language) {
    Object shown = FreshNames.plain(step.result(), language);
    return new Option(step, shown, Changes.of(term, step));
  }
}
