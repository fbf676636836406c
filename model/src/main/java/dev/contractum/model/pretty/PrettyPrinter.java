package dev.contractum.model.pretty;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Prints terms in the Lisp style, within a width where their atoms allow. A large term is cut down
 * breadth first, so that its outline stays, and {@code ⋯} shows each cut. It runs none of a model's
 * code and needs little stack, so any thread may use it.
 */
public final class PrettyPrinter {
  /** What lies deeper than this is always elided, which bounds the recursion of the printer. */
  private static final int DEEPEST = 1000;

  private static final int MOST_CACHED_ATOMS = 4096;

  private final int width;
  private final int budget;
  private final Set<Symbol> literals;
  private final ConcurrentMap<Object, Piece.Atom> atoms = new ConcurrentHashMap<>();

  /**
   * @param width the columns to keep within
   * @param budget about how many atoms and lists to show at most
   * @param literals the language's own symbols, of which the words are coloured
   */
  public PrettyPrinter(int width, int budget, Set<Symbol> literals) {
    this.width = width;
    this.budget = budget;
    this.literals = literals;
  }

  /** A printer that shows terms whole, up to a size that nobody could read. */
  public static PrettyPrinter whole(int width, Set<Symbol> literals) {
    return new PrettyPrinter(width, 200_000, literals);
  }

  public PrettyTerm print(Object term) {
    return print(term, List.of());
  }

  /** Prints a term, eliding what is at the path {@code focus}, and the way there, last. */
  public PrettyTerm print(Object term, List<Integer> focus) {
    List<Piece> pieces = cut(term, focus);
    boolean elided =
        pieces.stream().anyMatch(piece -> !piece.isList() && piece.atom.token() == Token.ELISION);
    return new LineBreaker(width).print(pieces.get(0), elided);
  }

  /** The size of the printed term, found without making its text. */
  public PrettyTerm.Size measure(Object term) {
    return new LineBreaker(width).measure(cut(term, List.of()).get(0));
  }

  /** The pieces to show, the whole term first. */
  private List<Piece> cut(Object term, List<Integer> focus) {
    Piece root = new Piece(term, 0, 0);
    List<Piece> pieces = new ArrayList<>(64);
    pieces.add(root);
    Piece focused = root;
    for (int i = 0; i < focus.size() && focused.term instanceof Pair; i++) {
      open(focused, focus.get(i) + 1 + budget / 4, pieces);
      focused = focused.item(focus.get(i));
    }
    if (focused != root) {
      int from = pieces.size();
      open(focused, budget / 2, pieces);
      openAll(pieces, from, from + budget / 2);
    }
    openAll(pieces, 0, budget);

    // Items come after their list, so going backwards meets them first.
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      piece.flat = piece.isList() ? 1 : piece.atom.columns();
      for (Piece item : piece.items) {
        piece.flat += item.flat + 1;
      }
    }
    return pieces;
  }

  private void openAll(List<Piece> pieces, int from, int limit) {
    for (int i = from; i < pieces.size(); i++) {
      open(pieces.get(i), limit - pieces.size(), pieces);
    }
  }

  /** Gives an atom its text, or a list as many items as there is room for. */
  private void open(Piece piece, int room, List<Piece> pieces) {
    if (piece.isList() || piece.atom != Piece.ELIDED) {
      return;
    }
    if (!(piece.term instanceof Pair)) {
      piece.atom = atom(piece.term);
      return;
    }
    if (room <= 0 || piece.depth >= DEEPEST) {
      return;
    }
    List<Piece> items = new ArrayList<>(4);
    int depth = piece.depth + 1;
    Object rest = piece.term;
    for (; rest instanceof Pair pair && items.size() < Math.max(room, 4); rest = pair.cdr) {
      items.add(new Piece(pair.car, depth, items.size()));
    }
    if (rest != Constant.EMPTY) {
      Piece mark = new Piece(rest, depth, items.size());
      // An equal but distinct atom, so that the mark is never opened as the list that it hides.
      mark.atom = rest instanceof Pair ? new Piece.Atom("⋯", Token.ELISION, 1) : Piece.DOT;
      items.add(mark);
      if (!(rest instanceof Pair)) {
        items.add(new Piece(rest, depth, mark.index));
      }
    }
    piece.items = items;
    for (Piece item : items) {
      pieces.add(item);
    }
  }

  private Piece.Atom atom(Object term) {
    if (!(term instanceof Symbol || term instanceof Long)) {
      return write(term);
    }
    Piece.Atom atom = atoms.get(term);
    if (atom == null) {
      atom = write(term);
      if (atoms.size() < MOST_CACHED_ATOMS) {
        atoms.put(term, atom);
      }
    }
    return atom;
  }

  private Piece.Atom write(Object term) {
    String text = Printer.write(term).replace("\n", "\\n");
    long longest = Math.max(width, 2L * budget);
    if (text.length() > longest && text.codePointCount(0, text.length()) > longest) {
      String start = text.substring(0, text.offsetByCodePoints(0, width - 1)) + "⋯";
      return new Piece.Atom(start, Token.ELISION, Columns.of(start));
    }
    return new Piece.Atom(text, token(term, text), Columns.of(text));
  }

  private Token token(Object term, String text) {
    if (term instanceof Symbol symbol) {
      boolean word = literals.contains(symbol) && text.codePoints().anyMatch(Character::isLetter);
      return word ? Token.KEYWORD : Token.SYMBOL;
    }
    if (term instanceof Number || term instanceof Boolean) {
      return Token.NUMBER;
    }
    if (term instanceof String || term instanceof Char) {
      return Token.STRING;
    }
    if (term == Constant.EMPTY) {
      return Token.PUNCTUATION;
    }
    return term == Constant.HOLE || term instanceof Keyword ? Token.KEYWORD : Token.SYMBOL;
  }
}
