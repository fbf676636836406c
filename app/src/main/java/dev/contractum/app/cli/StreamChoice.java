package dev.contractum.app.cli;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.source.Span;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Pools;
import dev.contractum.model.stream.StreamSource;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick a stream of a model. */
final class StreamChoice {
  @Option(
      names = {"-s", "--stream"},
      paramLabel = "NAME",
      description = "A stream, or a non-terminal as e or LANGUAGE:e (default: the first).")
  private @Nullable String name;

  @Option(
      names = "--variables",
      paramLabel = "NAMES",
      description = "The variables in a non-terminal's terms (default 'x y').")
  private @Nullable String variables;

  @Option(
      names = "--numbers",
      paramLabel = "NUMBERS",
      description = "The numbers in a non-terminal's terms (default '0 1').")
  private @Nullable String numbers;

  boolean isMade() {
    return name != null;
  }

  List<StreamSource> sources(Model model) {
    List<StreamSource> sources = StreamSource.of(model);
    if (sources.isEmpty()) {
      throw new WrongCall("the model defines no stream and no language");
    }
    return sources;
  }

  CStream stream(Model model) {
    Pools pools = Pools.DEFAULT;
    if (variables != null) {
      pools = pools.withVariables(Pools.read("--variables", variables));
    }
    if (numbers != null) {
      pools = pools.withNumbers(Pools.read("--numbers", numbers));
    }
    return pick(sources(model)).open(pools);
  }

  /** Where the stream, or its language, is defined: the place for an error that has none. */
  @Nullable Span place(Model model) {
    StreamSource source = pick(sources(model));
    String defined = Objects.requireNonNullElse(source.language(), source.name());
    return model.definitionPlaces().stream()
        .filter(place -> place.name().equals(defined))
        .map(Named::value)
        .findFirst()
        .orElse(null);
  }

  private StreamSource pick(List<StreamSource> sources) {
    List<String> names = sources.stream().map(StreamSource::name).toList();
    if (name == null || names.contains(name)) {
      return sources.get(name == null ? 0 : names.indexOf(name));
    }
    List<String> qualified = names.stream().filter(known -> known.endsWith(":" + name)).toList();
    if (qualified.size() == 1) {
      return sources.get(names.indexOf(qualified.get(0)));
    }
    throw new WrongCall(
        qualified.isEmpty()
            ? name + " is no stream or non-terminal; the model has " + String.join(", ", names)
            : name + " could be " + String.join(" or ", qualified));
  }
}
