package dev.contractum.model.stream;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One position in a {@link History}. It never changes, so any thread may read it.
 *
 * @param position how many transforms have been done
 * @param recorded the furthest position reached so far
 * @param last the transform that led here; null at the start
 * @param made the nodes that it brought in
 * @param next the transform that comes next; null at the end
 * @param terms the terms produced so far
 * @param censuses the live nodes after some of those terms
 */
public record Moment(
    int position,
    int recorded,
    Network network,
    @Nullable Step last,
    Set<CStream> made,
    @Nullable Step next,
    List<Term> terms,
    List<Census> censuses,
    String caption) {

  /** How many nodes of each kind were live once so many terms had been produced. */
  public record Census(int terms, Map<Kind, Integer> nodes) {}
}
