package dev.contractum.app.session;

import dev.contractum.model.api.Relation;
import java.util.List;
import java.util.Map;

/**
 * What the user asked to explore.
 *
 * @param options the keyword arguments of the example that this comes from, if any
 * @param continued whether this repeats the previous start after a reload, so that views stay put
 */
public record Start(
    LoadedModel loaded,
    Relation relation,
    List<Object> terms,
    Map<String, Object> options,
    boolean continued) {}
