package dev.contractum.model.stream;

import dev.contractum.model.datum.Printer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One single transform: {@link #subject} gave way to {@link #result}. */
public final class Step {
  enum Action {
    REWRITE,
    /** The subject had been transformed before, through another node that shares it. */
    REUSE,
    /** A relay's content was a relay. */
    SKIP
  }

  private static final int LONGEST_TERM = 48;

  /** The innermost transform under way just before this step. */
  final Frame frame;

  private final Action action;
  private final CStream subject;
  private final CStream result;

  /** The relay or normal stream in which the result was stored, if any, and what it held. */
  private final @Nullable CStream holder;

  private final CStream replaced;

  Step(Action action, Frame frame, CStream subject, CStream result, @Nullable CStream holder) {
    this.action = action;
    this.frame = frame;
    this.subject = subject;
    this.result = result;
    this.holder = holder;
    this.replaced = holder == null ? subject : holder.inputs().get(0);
  }

  public CStream subject() {
    return subject;
  }

  public CStream result() {
    return result;
  }

  void apply() {
    store(result);
  }

  void undo() {
    store(replaced);
  }

  private void store(CStream stream) {
    if (holder instanceof Relay relay) {
      relay.content = stream;
    } else if (holder instanceof Normal normal) {
      normal.tail = stream;
    }
  }

  /** The nodes that this step brought in. The network must stand just after it. */
  Set<CStream> made() {
    Set<CStream> made = new HashSet<>(Set.of(result));
    if (action == Action.REWRITE && !(subject instanceof Delay)) {
      Set<CStream> old = new HashSet<>(List.of(CStream.EMPTY, frame.first(), frame.second()));
      for (CStream input : List.of(frame.first(), frame.second())) {
        old.addAll(input.inputs());
      }
      if (!old.contains(result)) {
        collect(result, old, made);
      }
    }
    return made;
  }

  private static void collect(CStream node, Set<CStream> old, Set<CStream> made) {
    for (CStream input : node.inputs()) {
      if (!old.contains(input) && made.add(input)) {
        collect(input, old, made);
      }
    }
  }

  /** What happened, in one line. */
  public String describe() {
    return switch (action) {
      case SKIP -> "A RELAY of a RELAY skips the inner one";
      case REUSE -> "This " + subject.kind() + " was transformed before, so its result is shared";
      case REWRITE -> describeRewrite();
    };
  }

  private String describeRewrite() {
    if (subject instanceof Delay delay) {
      return "DELAY looks up " + delay.name + " and gives way to that stream";
    }
    if (subject instanceof Relay) {
      return "RELAY holds a real stream, " + head(result) + ", and hands it over";
    }
    if (subject instanceof Joint joint) {
      return describeJoint(joint);
    }
    String first = head(frame.first());
    if (subject instanceof Concat) {
      return frame.first() instanceof Normal
          ? "CONCAT passes on " + first + " from its left side"
          : "CONCAT has used up its left side and gives way to the right";
    }
    if (result == CStream.EMPTY) {
      return subject.kind() + " has an empty input, so it is empty";
    }
    return switch (subject.kind()) {
      case TRANSDUCE -> "TRANSDUCE turns " + first + " into " + head(result);
      case PRODUCT ->
          "PRODUCT makes %s from %s and %s, and splits in two"
              .formatted(head(result), first, head(frame.second()));
      case KLEENE -> "KLEENE starts with " + head(result) + " and feeds on its own output";
      default -> subject.kind() + (result.isReal() ? " passes " : " drops ") + first;
    };
  }

  private String describeJoint(Joint joint) {
    if (!(frame.first() instanceof Normal left)) {
      return "JOINT has nothing on the left and gives way to the right side";
    }
    if (!(frame.second() instanceof Normal right)) {
      return "JOINT has nothing on the right and gives way to the left side";
    }
    if (left.cost() == right.cost()) {
      return "JOINT takes %s: the costs tie and it is the %s side's turn"
          .formatted(head(result), joint.leftTurn ? "left" : "right");
    }
    return "JOINT takes %s, which is cheaper than %s"
        .formatted(head(result), head(left.cost() < right.cost() ? right : left));
  }

  private static String head(CStream stream) {
    if (!(stream instanceof Normal normal)) {
      return "<>";
    }
    return "{" + normal.cost() + "}" + abbreviate(Printer.write(normal.head()), LONGEST_TERM);
  }

  /** The text, cut to at most this many characters with an ellipsis. */
  public static String abbreviate(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }
}
