package dev.contractum.model.stream;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stream that a model offers: one that it defines, or a non-terminal of one of its languages. */
public final class StreamSource {
  private final String name;
  private final @Nullable String language;
  private final Function<Pools, CStream> stream;

  private StreamSource(String name, @Nullable String language, Function<Pools, CStream> stream) {
    this.name = name;
    this.language = language;
    this.stream = stream;
  }

  /** The model's streams, with lists of atoms last among them, and then its non-terminals. */
  public static List<StreamSource> of(Model model) {
    List<StreamSource> sources = new ArrayList<>();
    List<StreamSource> listed = new ArrayList<>();
    for (Named<Object> definition : model.definitions()) {
      if (definition.value() instanceof CStream stream) {
        (stream.isReal() ? listed : sources)
            .add(new StreamSource(definition.name(), null, pools -> stream));
      }
    }
    sources.addAll(listed);
    return sources;
  }

  /** A stream's own name, or {@code Language:non-terminal}. */
  public String name() {
    return name;
  }

  /** The name of a non-terminal's language; null for a stream. */
  public @Nullable String language() {
    return language;
  }

  /** The pools matter only to a non-terminal. */
  public CStream open(Pools pools) {
    return stream.apply(pools);
  }
}
