package dev.contractum.model.check.generate;

/** What {@code (generate-term L pattern)} is to a caller outside the model. */
public interface SortSource {
  Sort sort();

  Grammars grammars();

  /** Seeds the model's own {@code random}, which a property may call. */
  void seedModel(long seed);
}
