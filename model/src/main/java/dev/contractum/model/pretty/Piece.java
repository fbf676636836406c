package dev.contractum.model.pretty;

import java.util.List;

/** The part of a term that will be shown: an atom, a list of pieces, or an elision. */
final class Piece {
  /** An atom as it is written. */
  record Atom(String text, Token token, int columns) {}

  static final Atom ELIDED = new Atom("⋯", Token.ELISION, 1);
  static final Atom DOT = new Atom(".", Token.PUNCTUATION, 1);

  final Object term;
  final int depth;

  /** The index of this piece in its list; for an elision, of the first item that it stands for. */
  final int index;

  /** What is shown if there are no items. */
  Atom atom = ELIDED;

  List<Piece> items = List.of();

  /** The width on one line. */
  int flat;

  /** Offsets into the printed text. */
  int start;

  int end;

  Piece(Object term, int depth, int index) {
    this.term = term;
    this.depth = depth;
    this.index = index;
  }

  boolean isList() {
    return !items.isEmpty();
  }

  /** The piece that shows, or stands for, the item at an index. */
  Piece item(int wanted) {
    Piece found = this;
    for (Piece item : items) {
      if (item.index <= wanted && item.atom != DOT) {
        found = item;
      }
    }
    return found;
  }
}
