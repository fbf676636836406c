package dev.contractum.model.racket.rackunit;

import dev.contractum.model.source.ModelError;
import java.util.LinkedHashMap;
import java.util.Map;

/** A failed check on its way to the test that it belongs to. */
final class CheckFailure extends ModelError {
  private static final long serialVersionUID = 1L;

  static final String KIND = "exn:test:check";

  /** The report's lines, each a label and a text, from the outermost check inwards. */
  final transient Map<String, String> details = new LinkedHashMap<>();

  CheckFailure(String message) {
    super(KIND, message);
  }

  CheckFailure with(String label, String text) {
    details.put(label, text);
    return this;
  }

  /** Puts lines before those that the report has, unless it has them. */
  CheckFailure within(Map<String, String> outer) {
    Map<String, String> inner = new LinkedHashMap<>(details);
    details.clear();
    details.putAll(outer);
    inner.forEach(details::putIfAbsent);
    return this;
  }
}
