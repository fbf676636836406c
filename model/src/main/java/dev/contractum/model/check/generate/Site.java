package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Pair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subterm in its place.
 *
 * @param index its position in its parent's list
 */
public record Site(Object term, @Nullable Site parent, int index) {
  /** Every place in a term, a list before its elements. */
  public static List<Site> all(Object term) {
    List<Site> sites = new ArrayList<>();
    new Site(term, null, 0).addTo(sites);
    return sites;
  }

  private void addTo(List<Site> sites) {
    sites.add(this);
    int position = 0;
    for (Object rest = term; rest instanceof Pair cell; rest = cell.cdr) {
      new Site(cell.car, this, position++).addTo(sites);
    }
  }

  /** The whole term with something else in this place. */
  public Object with(Object replacement) {
    return parent == null ? replacement : parent.with(set(parent.term, index, replacement));
  }

  private static Object set(Object list, int position, Object element) {
    Pair cell = (Pair) list;
    return position == 0
        ? new Pair(element, cell.cdr)
        : new Pair(cell.car, set(cell.cdr, position - 1, element));
  }
}
