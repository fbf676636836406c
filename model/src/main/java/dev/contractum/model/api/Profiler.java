package dev.contractum.model.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Gathers the costs of the rules of each model that is loaded with it. */
public final class Profiler {
  private final List<Supplier<List<Cost>>> models = new ArrayList<>();

  public void add(Supplier<List<Cost>> model) {
    models.add(model);
  }

  /** Every clause that was tried so far, the costliest first. */
  public List<Cost> costs() {
    return models.stream()
        .flatMap(model -> model.get().stream())
        .sorted(Comparator.comparingLong(Cost::nanoseconds).reversed())
        .toList();
  }
}
