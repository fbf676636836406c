package dev.contractum.model.pattern;

import dev.contractum.model.datum.Procedure;

/** A compiled search. Its state is a frame: an array of slots that belongs to one run. */
public final class Program {
  /** The slots that every frame starts with: the links, the subject, and what gathers results. */
  public static final int LINKS = 0;

  public static final int SUBJECT = 1;
  public static final int RESULTS = 2;
  static final int FIRST_FREE = 3;

  private final Goal first;
  private final int frameSize;

  Program(Goal first, int frameSize) {
    this.first = first;
    this.frameSize = frameSize;
  }

  /** A program that returns true if the pattern matches its subject. */
  static Program firstMatch(Pattern pattern, Grammar grammar) {
    Assembler assembler = new Assembler(grammar, false);
    assembler.match(pattern, SUBJECT);
    return assembler.finish(Goal.STOP);
  }

  /** Returns true if a goal ended the search. */
  public boolean run(Object[] links, Object subject, Object results) {
    return first.run(frame(links, subject, results));
  }

  /** Runs the program and gives what is then in the slot for results. */
  public Object result(Object[] links, Object subject, Object initial) {
    Object[] frame = frame(links, subject, initial);
    first.run(frame);
    return frame[RESULTS];
  }

  private Object[] frame(Object[] links, Object subject, Object results) {
    Object[] frame = new Object[frameSize];
    frame[LINKS] = links;
    frame[SUBJECT] = subject;
    frame[RESULTS] = results;
    return frame;
  }

  /** The function at a link. A link that only yields one is replaced by it. */
  public static TermFunction function(Object[] frame, int link) {
    Object[] links = (Object[]) frame[LINKS];
    if (links[link] instanceof Procedure delayed) {
      links[link] = delayed.call();
    }
    return (TermFunction) links[link];
  }
}
