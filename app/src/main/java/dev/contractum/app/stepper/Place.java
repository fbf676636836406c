package dev.contractum.app.stepper;

import dev.contractum.app.session.Option;
import dev.contractum.model.graph.NodeKind;
import dev.contractum.model.source.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk stands, and how its trail has changed since the last report.
 *
 * @param kept how many visits of the earlier trail remain
 * @param added the visits after those
 * @param choices the steps from here
 * @param usual the choice that the trail goes on with, or else 0
 * @param failure the error that looking for the steps raised
 * @param printed the term as the example's own printer writes it, if it has one
 */
record Place(
    int kept,
    List<Visit> added,
    int position,
    Visit visit,
    List<Option> choices,
    int usual,
    NodeKind kind,
    @Nullable Diagnostic failure,
    @Nullable String printed) {}
