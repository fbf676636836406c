package dev.contractum.app.session;

import dev.contractum.model.api.Relation;
import dev.contractum.model.graph.Explorer;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to explore. The methods run the model's code, so they belong on its engine's
 * thread.
 *
 * @param options those of the example that this comes from, if any
 * @param values the pattern that values match; empty for the language's own non-terminal
 * @param continued whether this repeats the previous start after a reload, so that views stay put
 */
public record Start(
    LoadedModel loaded,
    Relation relation,
    List<Object> terms,
    TracesOptions options,
    String values,
    boolean continued) {

  /** Each request is its own, so that exploring a term again starts afresh. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** An explorer with the options in force, and no term yet. */
  public Explorer explorer() {
    var explorer = new Explorer(options.restrict(relation));
    options.configure(explorer);
    if (!values.isBlank()) {
      explorer.setValues(loaded.model().pattern(relation.language(), Source.of("values", values)));
    }
    return explorer;
  }
}
