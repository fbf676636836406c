package dev.contractum.model.stream;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.relation.CompiledLanguage;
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
    for (Named<Language> language : model.languages()) {
      if (language.value() instanceof CompiledLanguage compiled) {
        for (Grammar.Definition definition : compiled.grammar().definitions()) {
          sources.add(nonTerminal(language.name(), compiled.grammar(), definition.names().get(0)));
        }
      }
    }
    return sources;
  }

  private static StreamSource nonTerminal(String language, Grammar grammar, Symbol name) {
    Pattern pattern = new Pattern.NonTerminal(name);
    return new StreamSource(
        language + ":" + name.name(),
        language,
        pools ->
            LanguageStream.of(
                grammar, pattern, grammar.recognizer(pattern, List.of())::test, pools));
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
