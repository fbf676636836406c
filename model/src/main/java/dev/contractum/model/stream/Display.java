package dev.contractum.model.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** A network as {@code CStream-display} prints it, with the node that each piece belongs to. */
public final class Display {
  /** A piece of a line, and the number of the node that it shows; -1 for white space. */
  public record Run(String text, int node) {}

  /** Two operands stay on one line if they take no more room than this together. */
  private static final int SHORT = 24;

  /** Deeper nodes start again at the left, or the text would grow with the square of the depth. */
  private static final int DEEPEST_COLUMN = 64;

  private static final int RESTART_COLUMN = 4;

  private sealed interface Task {}

  private record Show(int node) implements Task {}

  private record Close(int node) implements Task {}

  /** What stands before a second operand, which starts a line at the column unless that is -1. */
  private record Operator(int node, int column) implements Task {}

  /** A normal stream's tail, in a run of terms that began at the column. */
  private record Tail(int node, int column, boolean breaks) implements Task {}

  private final Network network;
  private final List<List<Run>> lines = new ArrayList<>();
  private final int[] firstLines;
  private final BitSet shown = new BitSet();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private int column;

  public Display(Network network) {
    this.network = network;
    firstLines = new int[network.size()];
    newLine(0);
    tasks.push(new Show(0));
    while (!tasks.isEmpty()) {
      perform(tasks.pop());
    }
  }

  public List<List<Run>> lines() {
    return lines;
  }

  /** The line on which a node is shown in full. */
  public int lineOf(int node) {
    return firstLines[node];
  }

  /** The whole text, with no line break at its end. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (List<Run> line : lines) {
      text.append(text.isEmpty() ? "" : "\n");
      line.forEach(run -> text.append(run.text()));
    }
    return text.toString();
  }

  private void perform(Task task) {
    if (task instanceof Show show) {
      show(show.node(), -1);
    } else if (task instanceof Close close) {
      add(">", close.node());
    } else if (task instanceof Operator operator) {
      String sign = network.kind(operator.node()).operator();
      space(operator.column() >= 0, operator.column() - sign.length() - 1);
      add(sign, operator.node());
      add(" ", -1);
    } else if (task instanceof Tail tail) {
      space(tail.breaks(), tail.column());
      show(tail.node(), tail.column());
    }
  }

  private void show(int node, int runColumn) {
    Kind kind = network.kind(node);
    int label = network.label(node);
    if (kind == Kind.EMPTY || shown.get(node)) {
      add(kind == Kind.EMPTY ? "<>" : "#" + label + "#", node);
      return;
    }
    int[] inputs = network.inputs(node);
    boolean isShort = room(node, SHORT + kind.name().length() + 6) >= 0;
    if (column > DEEPEST_COLUMN && inputs.length == 2 && !isShort) {
      dropTrailingSpace();
      newLine(RESTART_COLUMN);
    }
    shown.set(node);
    firstLines[node] = lines.size() - 1;
    String prefix = label == 0 ? "" : "#" + label + "=";
    if (kind == Kind.NORMAL) {
      showTerm(node, prefix, runColumn < 0 ? column : runColumn);
      return;
    }
    add(prefix + "<" + network.caption(node), node);
    tasks.push(new Close(node));
    if (inputs.length > 0) {
      add(" ", -1);
      if (inputs.length == 2) {
        tasks.push(new Show(inputs[1]));
        tasks.push(new Operator(node, isShort ? -1 : column));
      }
      tasks.push(new Show(inputs[0]));
    }
  }

  /** The network's own output stands one term a line; the terms of an inner stream run on. */
  private void showTerm(int node, String prefix, int runColumn) {
    add(prefix + network.caption(node), node);
    int tail = network.inputs(node)[0];
    boolean isOutput = tasks.size() <= (network.kind(0) == Kind.RELAY ? 1 : 0);
    boolean isLong = column > runColumn + SHORT;
    boolean breaks = network.kind(tail) != Kind.EMPTY && !shown.get(tail) && (isOutput || isLong);
    tasks.push(new Tail(tail, runColumn, breaks));
  }

  /** How much of the room is left after this node on one line; negative if it does not fit. */
  private int room(int node, int room) {
    if (room < 0 || shown.get(node)) {
      return room - 3;
    }
    int left = room - network.caption(node).length() - 2;
    for (int input : network.inputs(node)) {
      left = room(input, left);
    }
    return left;
  }

  private void space(boolean breaks, int indent) {
    if (breaks) {
      newLine(indent);
    } else {
      add(" ", -1);
    }
  }

  private void dropTrailingSpace() {
    List<Run> line = lines.get(lines.size() - 1);
    line.remove(line.size() - 1);
  }

  private void newLine(int indent) {
    lines.add(new ArrayList<>());
    column = 0;
    if (indent > 0) {
      add(" ".repeat(indent), -1);
    }
  }

  private void add(String text, int node) {
    lines.get(lines.size() - 1).add(new Run(text, node));
    column += text.length();
  }
}
