package dev.contractum.app.stream;

import dev.contractum.model.stream.Display;
import dev.contractum.model.stream.Moment;
import dev.contractum.viz.stream.Picture;
import java.math.BigInteger;
import java.util.NavigableMap;

/**
 * All that the tab shows of one moment. It is made on the engine's thread and never changes.
 *
 * @param totals how many terms the stream has of each cost near the last one; empty if unknown
 * @param note why they are unknown, if they are
 */
record Shown(
    Moment moment,
    Picture picture,
    Display display,
    NavigableMap<Long, BigInteger> totals,
    String note) {}
