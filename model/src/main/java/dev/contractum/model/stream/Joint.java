package dev.contractum.model.stream;

/** Two streams merged in order of cost. The sides take turns to win a tie. */
public final class Joint extends Composer {
  final boolean leftTurn;

  public Joint(CStream a, CStream b) {
    this(a, b, true);
  }

  private Joint(CStream a, CStream b, boolean leftTurn) {
    super(a, b);
    this.leftTurn = leftTurn;
  }

  @Override
  public Kind kind() {
    return Kind.JOINT;
  }

  @Override
  boolean inspectsSecond(CStream first) {
    return true;
  }

  @Override
  CStream rewrite(CStream first, CStream second) {
    if (!(first instanceof Normal left)) {
      return second;
    }
    if (!(second instanceof Normal right)) {
      return first;
    }
    boolean tie = left.cost() == right.cost();
    boolean nextTurn = tie != leftTurn;
    return (tie ? leftTurn : left.cost() < right.cost())
        ? new Normal(left.cost(), left.head(), new Joint(left.tail, right, nextTurn))
        : new Normal(right.cost(), right.head(), new Joint(left, right.tail, nextTurn));
  }

  @Override
  CStream over(CStream first, CStream second) {
    return new Joint(first, second, leftTurn);
  }
}
