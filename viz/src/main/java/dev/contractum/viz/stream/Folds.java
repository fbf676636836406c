package dev.contractum.viz.stream;

import dev.contractum.model.stream.CStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How much of a network to draw.
 *
 * @param budget about how many boxes to show, apart from those that the user opened
 */
public record Folds(int budget, Set<CStream> opened, Set<CStream> closed) {
  /** As many boxes as can be followed while they move. */
  public static final Folds ANIMATION = new Folds(30, Set.of(), Set.of());

  /** As many boxes as are worth a page. */
  public static final Folds PAGE = new Folds(400, Set.of(), Set.of());

  public Folds opening(List<CStream> nodes) {
    Set<CStream> nowOpened = new HashSet<>(opened);
    Set<CStream> nowClosed = new HashSet<>(closed);
    nowOpened.addAll(nodes);
    nodes.forEach(nowClosed::remove);
    return new Folds(budget, nowOpened, nowClosed);
  }

  public Folds closing(CStream node) {
    Set<CStream> nowOpened = new HashSet<>(opened);
    Set<CStream> nowClosed = new HashSet<>(closed);
    nowOpened.remove(node);
    nowClosed.add(node);
    return new Folds(budget, nowOpened, nowClosed);
  }
}
