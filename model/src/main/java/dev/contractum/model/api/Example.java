package dev.contractum.model.api;

import dev.contractum.model.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A relation and terms to start from, as a call in the model gave them.
 *
 * @param caller the function called, such as {@code traces} or {@code stepper}
 * @param options the call's keyword arguments, keyed by name without {@code #:}
 */
public record Example(
    String caller,
    Relation relation,
    List<Object> terms,
    Map<String, Object> options,
    @Nullable Span span) {}
