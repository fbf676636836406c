package dev.contractum.app.ui;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pretty.Columns;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.model.pretty.PrettyTerm;
import dev.contractum.model.pretty.Token;
import dev.contractum.viz.scene.Face;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/**
 * A pretty-printed, coloured term that reflows to its width, with highlights over subterms. A large
 * term is elided, away from the first highlight.
 */
public final class TermView extends Region {
  private static final double LINE_SPACING = 1.45;
  private static final int LEAST_COLUMNS = 12;
  private static final int USUAL_COLUMNS = 40;

  /** A highlight's meaning, which is also its class in the style sheet. */
  public enum Role {
    REDEX,
    RESULT,
    /** A redex that could be chosen instead. */
    OPTION,
    FAULT;

    /** Highlights of this kind over some subterms. */
    public List<Highlight> at(List<List<Integer>> paths) {
      return paths.stream().map(path -> new Highlight(path, this)).toList();
    }
  }

  /** A highlight over the subterm at a path of list indexes. */
  public record Highlight(List<Integer> path, Role role) {}

  /** A stretch of one run that fits on one row. */
  private record Cell(String text, Token token, int offset, int row, int column) {}

  private final Object term;
  private final Set<Symbol> literals;
  private final double fontSize;
  private final int budget;
  private List<Highlight> highlights = List.of();
  private boolean dimContext;
  private PrettyTerm printed = PrettyTerm.ofText("");
  private List<Cell> cells = List.of();
  private int columns = -1;
  private boolean built;

  /** {@code budget} is about how many atoms and lists to show at most. */
  public TermView(Object term, Set<Symbol> literals, double fontSize, int budget) {
    this.term = term;
    this.literals = literals;
    this.fontSize = fontSize;
    this.budget = budget;
    getStyleClass().add("term-view");
    setMinHeight(USE_PREF_SIZE);
  }

  /** Sets the highlights, and whether all outside them is dimmed. */
  public TermView highlight(List<Highlight> current, boolean dim) {
    highlights = current;
    dimContext = dim && !current.isEmpty();
    columns = -1;
    requestLayout();
    return this;
  }

  /** The text as it is shown. */
  public String text() {
    return printed.text();
  }

  /** The path of the smallest subterm at a point of this view, if there is text there. */
  public Optional<List<Integer>> pathAt(double x, double y) {
    int row = (int) Math.floor(y / lineHeight());
    int column = (int) Math.floor(x / columnWidth());
    return cells.stream()
        .filter(cell -> cell.row() == row && cell.column() <= column)
        .filter(cell -> column < cell.column() + Columns.of(cell.text()))
        .findFirst()
        .map(
            c -> printed.pathAt(c.offset() + Math.min(c.text().length() - 1, column - c.column())));
  }

  private double columnWidth() {
    return Face.COLUMN * fontSize;
  }

  private double lineHeight() {
    return Math.rint(LINE_SPACING * fontSize);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefWidth(double height) {
    return USUAL_COLUMNS * columnWidth();
  }

  @Override
  protected double computePrefHeight(double width) {
    flow(width > 0 ? width : getWidth() > 0 ? getWidth() : computePrefWidth(-1));
    return (cells.isEmpty() ? 1 : cells.get(cells.size() - 1).row() + 1) * lineHeight();
  }

  private void flow(double width) {
    int fitting = Math.max(LEAST_COLUMNS, (int) (width / columnWidth()));
    if (fitting != columns) {
      columns = fitting;
      built = false;
      List<Integer> focus = highlights.isEmpty() ? List.of() : highlights.get(0).path();
      printed = new PrettyPrinter(columns, budget, literals).print(term, focus);
      cells = wrap();
    }
  }

  /** Breaks the lines that the printer could not keep within the width. */
  private List<Cell> wrap() {
    var wrapped = new ArrayList<Cell>();
    int row = 0;
    for (List<PrettyTerm.Run> line : printed.lines()) {
      int column = 0;
      String lead = line.isEmpty() ? "" : line.get(0).text();
      int indent = Math.min(columns / 2, lead.length() - lead.stripLeading().length());
      for (PrettyTerm.Run run : line) {
        String text = run.text();
        for (int from = 0; from < text.length(); ) {
          if (column >= columns) {
            row++;
            column = indent;
          }
          int count = Math.min(text.codePointCount(from, text.length()), columns - column);
          int to = Math.min(text.offsetByCodePoints(from, count), nextEdge(run.start(), from));
          wrapped.add(
              new Cell(text.substring(from, to), run.token(), run.start() + from, row, column));
          column += Columns.of(text.substring(from, to));
          from = to;
        }
      }
      row++;
    }
    return wrapped;
  }

  /** The next place in a run at which a highlight starts or ends, so that no cell straddles one. */
  private int nextEdge(int runStart, int from) {
    int next = Integer.MAX_VALUE;
    for (Highlight highlight : highlights) {
      PrettyTerm.Range range = printed.range(highlight.path());
      int edge = (range.start() - runStart > from ? range.start() : range.end()) - runStart;
      next = edge > from ? Math.min(next, edge) : next;
    }
    return next;
  }

  @Override
  protected void layoutChildren() {
    flow(getWidth());
    if (built) {
      return;
    }
    built = true;
    var nodes = new ArrayList<Node>();
    var lit = new HashSet<Cell>();
    for (Highlight highlight : highlights) {
      PrettyTerm.Range range = printed.range(highlight.path());
      List<Cell> inside =
          cells.stream()
              .filter(cell -> range.start() <= cell.offset() && cell.offset() < range.end())
              .filter(cell -> !cell.text().isBlank())
              .toList();
      lit.addAll(inside);
      inside.stream()
          .collect(Collectors.groupingBy(Cell::row))
          .values()
          .forEach(row -> nodes.add(marker(row, highlight.role())));
    }
    Font font = Font.font(Face.MONO.family(), fontSize);
    cells.stream()
        .filter(cell -> !cell.text().isBlank())
        .forEach(cell -> nodes.add(glyphs(cell, font, dimContext && !lit.contains(cell))));
    nodes.forEach(node -> node.setManaged(false));
    getChildren().setAll(nodes);
    nodes.forEach(Node::applyCss);
    setAccessibleText(printed.text());
  }

  private Region marker(List<Cell> row, Role role) {
    Cell first = row.get(0);
    Cell last = row.get(row.size() - 1);
    int from = first.column() + first.text().length() - first.text().stripLeading().length();
    int to = last.column() + Columns.of(last.text().stripTrailing());
    var marker = new Region();
    marker.getStyleClass().add("mark-" + role.name().toLowerCase(Locale.ROOT));
    marker.resizeRelocate(
        Math.rint(from * columnWidth()) - 1,
        first.row() * lineHeight(),
        Math.rint((to - from) * columnWidth()) + 2,
        lineHeight());
    return marker;
  }

  private Text glyphs(Cell cell, Font font, boolean dim) {
    double baseline = (cell.row() + 0.5) * lineHeight() + Face.BASELINE_DROP * fontSize;
    var text = new Text(cell.column() * columnWidth(), Math.rint(baseline), cell.text());
    // Bound, because the style sheet's inherited font would override one that was only set.
    text.fontProperty().bind(new SimpleObjectProperty<>(font));
    String token = dim ? "dim" : cell.token().name().toLowerCase(Locale.ROOT);
    text.getStyleClass().addAll("term-text", "token-" + token);
    return text;
  }
}
