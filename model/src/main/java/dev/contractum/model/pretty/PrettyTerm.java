package dev.contractum.model.pretty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term as coloured lines of text, which knows where each subterm is. Immutable. */
public final class PrettyTerm {
  /** The characters of {@link #text} from {@code start} up to, but without, {@code end}. */
  public record Range(int start, int end) {}

  /** The width of the widest line, and the number of lines. */
  public record Size(int columns, int lines) {}

  /** A stretch of one line, and its offset in {@link #text}. */
  public record Run(String text, Token token, int start) {}

  private final String text;

  /** The token of each character. */
  private final Token[] tokens;

  private final Piece root;
  private final int columns;
  private final int lineCount;
  private final boolean elided;

  PrettyTerm(String text, Token[] tokens, Piece root, int columns, int lineCount, boolean elided) {
    this.text = text;
    this.tokens = tokens;
    this.root = root;
    this.columns = columns;
    this.lineCount = lineCount;
    this.elided = elided;
  }

  /** Text that a model made itself. It has one colour, and every path leads to all of it. */
  public static PrettyTerm ofText(String given) {
    String text = given.stripTrailing().replace("\t", "  ").replace("\r", "");
    Token[] tokens = new Token[text.length()];
    Arrays.fill(tokens, Token.SYMBOL);
    Piece root = new Piece(text, 0, 0);
    root.end = text.length();
    int columns = text.lines().mapToInt(Columns::of).max().orElse(0);
    return new PrettyTerm(
        text, tokens, root, columns, Math.max(1, (int) text.lines().count()), false);
  }

  /** The lines, joined by line feeds. */
  public String text() {
    return text;
  }

  /** The width of the widest line. */
  public int columns() {
    return columns;
  }

  public int lineCount() {
    return lineCount;
  }

  public Size size() {
    return new Size(columns, lineCount);
  }

  /** Whether {@code ⋯} stands for some of the term. */
  public boolean isElided() {
    return elided;
  }

  /** Each line as runs, which cover it without gaps. */
  public List<List<Run>> lines() {
    List<List<Run>> lines = new ArrayList<>();
    List<Run> line = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = start + 1;
      if (text.charAt(start) == '\n') {
        lines.add(line);
        line = new ArrayList<>();
      } else {
        while (end < text.length() && tokens[end] == tokens[start] && text.charAt(end) != '\n') {
          end++;
        }
        line.add(new Run(text.substring(start, end), tokens[start], start));
      }
      start = end;
    }
    lines.add(line);
    return lines;
  }

  /** Where the subterm at a path of list indexes is, or else the nearest thing that holds it. */
  public Range range(List<Integer> path) {
    Piece piece = root;
    for (int index : path) {
      piece = piece.item(index);
    }
    return new Range(piece.start, piece.end);
  }

  /** The path of the smallest subterm that holds a character. */
  public List<Integer> pathAt(int offset) {
    List<Integer> path = new ArrayList<>();
    for (Piece piece = itemAt(root, offset); piece != null; piece = itemAt(piece, offset)) {
      path.add(piece.index);
    }
    return path;
  }

  private static @Nullable Piece itemAt(Piece list, int offset) {
    for (Piece item : list.items) {
      if (item.start <= offset && offset < item.end && item.atom != Piece.DOT) {
        return item;
      }
    }
    return null;
  }
}
