package dev.contractum.model.pretty;

import dev.contractum.model.datum.Symbol;
import java.util.Arrays;
import java.util.List;

/** Writes the pieces of one term, choosing where its lines break. */
final class LineBreaker {
  /** After a head of at most this many columns, operands line up under the first. */
  private static final int LONGEST_HANGING_HEAD = 6;

  private final int width;
  private final StringBuilder text = new StringBuilder(0);
  private Token[] tokens = {};

  /** Whether only the size is wanted, and no text is kept. */
  private boolean measuring;

  private boolean afterCloser;
  private int column;
  private int widest;
  private int lines = 1;

  LineBreaker(int width) {
    this.width = width;
  }

  PrettyTerm.Size measure(Piece root) {
    measuring = true;
    write(root, 0, -1);
    return new PrettyTerm.Size(Math.max(widest, column), lines);
  }

  PrettyTerm print(Piece root, boolean elided) {
    write(root, 0, -1);
    return new PrettyTerm(text.toString(), tokens, root, Math.max(widest, column), lines, elided);
  }

  /**
   * @param closers how many closing brackets follow the piece on its line
   * @param fillIndent where lines continue once nesting has used up the width; otherwise -1
   */
  private void write(Piece piece, int closers, int fillIndent) {
    piece.start = text.length();
    if (piece.isList()) {
      boolean fits = column + piece.flat + Math.min(closers, width / 4) <= width;
      int fill = fillIndent < 0 && column > width * 3 / 5 ? width / 2 : fillIndent;
      int indent = column + 1;
      append("(", Token.PUNCTUATION, 1);
      if (fits || fill >= 0) {
        fill(piece.items, fits ? -1 : fill);
      } else {
        stack(piece.items, indent, closers + 1);
      }
      if (column >= width + 4 && afterCloser) {
        newLine(Math.min(indent - 1, width / 2));
      }
      append(")", Token.PUNCTUATION, 1);
    } else {
      append(piece.atom.text(), piece.atom.token(), piece.atom.columns());
    }
    afterCloser = piece.isList();
    piece.end = text.length();
  }

  /** As many items to a line as fit; all on one if {@code indent} is negative. */
  private void fill(List<Piece> items, int indent) {
    for (int i = 0; i < items.size(); i++) {
      Piece item = items.get(i);
      int needed = item.isList() ? Math.min(item.flat, width / 5) : item.flat;
      if (indent >= 0 && column + 1 + needed > width && (i > 0 || column >= width)) {
        newLine(indent);
      } else if (i > 0) {
        append(" ", Token.PUNCTUATION, 1);
      }
      write(item, 0, indent);
    }
  }

  /** Each list on a line of its own, while atoms that follow atoms share a line. */
  private void stack(List<Piece> items, int underHead, int closers) {
    Piece head = items.get(0);
    boolean form = head.term instanceof Symbol;
    boolean hanging = form && head.flat <= LONGEST_HANGING_HEAD && !isBinder(head);
    int indent = hanging ? underHead + head.flat + 1 : form ? underHead + 1 : underHead;
    for (int i = 0; i < items.size(); i++) {
      Piece item = items.get(i);
      boolean fits = column + 1 + item.flat <= width;
      boolean amongAtoms = i > 0 && !item.isList() && !items.get(i - 1).isList();
      if ((i == 1 && form && (hanging || fits || isBinder(head))) || (amongAtoms && fits)) {
        append(" ", Token.PUNCTUATION, 1);
      } else if (i > 0) {
        newLine(indent);
      }
      write(item, i == items.size() - 1 ? closers : 0, -1);
    }
  }

  /** Whether Lisp programmers indent the form's body by two. */
  private static boolean isBinder(Piece head) {
    String name = head.atom.text();
    return switch (name) {
      case "λ", "Λ", "lambda", "μ", "ν", "rec", "fix", "define", "case", "match" -> true;
      default -> name.startsWith("let");
    };
  }

  private void newLine(int indent) {
    widest = Math.max(widest, column);
    append(measuring ? "" : "\n" + " ".repeat(indent), Token.PUNCTUATION, 0);
    column = indent;
    lines++;
  }

  private void append(String more, Token token, int columns) {
    column += columns;
    if (measuring) {
      return;
    }
    int start = text.length();
    text.append(more);
    if (text.length() > tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * text.length());
    }
    Arrays.fill(tokens, start, text.length(), token);
  }
}
