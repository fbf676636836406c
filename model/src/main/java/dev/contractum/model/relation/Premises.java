package dev.contractum.model.relation;

import dev.contractum.model.binding.FreshNames;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Assembler;
import dev.contractum.model.pattern.Builder;
import dev.contractum.model.pattern.Goal;
import dev.contractum.model.pattern.Program;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles premises to goals. */
final class Premises {
  private Premises() {}

  /** A fresh name costs a pass over the whole term, so side conditions that ignore it go first. */
  static List<Premise> inCheapestOrder(List<Premise> premises) {
    List<Premise> ordered = new ArrayList<>();
    for (Premise premise : premises) {
      int at = ordered.size();
      if (premise instanceof Premise.Condition condition
          && condition.term() instanceof Template.Escape escape) {
        while (at > 0
            && ordered.get(at - 1) instanceof Premise.Fresh fresh
            && !escape.arguments().contains(fresh.variable())) {
          at--;
        }
      }
      ordered.add(at, premise);
    }
    return ordered;
  }

  static void compile(Premise premise, Assembler assembler, List<Integer> proofs) {
    if (premise instanceof Premise.Where where) {
      assembler.match(where.pattern(), assembler.store(where.term()));
    } else if (premise instanceof Premise.Condition condition) {
      assembler.add(new Test(assembler.builder(condition.term())));
    } else if (premise instanceof Premise.Holds holds) {
      Builder inputs =
          holds.repeated()
              ? assembler.lenientBuilder(holds.inputs())
              : assembler.builder(holds.inputs());
      Query query = new Query(holds, inputs, assembler.newSlot(), assembler.newSlot());
      assembler.add(query);
      proofs.add(query.proof);
      assembler.matchArguments(holds.outputs(), query.outputs);
    } else {
      Premise.Fresh fresh = (Premise.Fresh) premise;
      Builder avoided = assembler.builder(fresh.avoided());
      Builder each = fresh.oneForEach() == null ? null : assembler.builder(fresh.oneForEach());
      Builder wish = assembler.builder(fresh.wish());
      int slot = assembler.define(fresh.variable(), each == null ? 0 : 1);
      assembler.add(new Invent(wish, avoided, each, slot));
    }
  }

  /** Compiles a {@code where/error}, and gives the slot that is false until it has matched. */
  static int require(Premise.Where where, Assembler assembler) {
    int term = assembler.store(where.term());

    int matched = assembler.newSlot();
    assembler.add(
        new Goal() {
          @Override
          public boolean run(Object[] frame) {
            frame[matched] = false;
            boolean stop = next.run(frame);
            if (Boolean.FALSE.equals(frame[matched])) {
              String message =
                  "where/error did not match\n  term: " + Printer.briefTerm(frame[term]);
              throw new ModelError(ModelError.FAIL, message).at(where.span());
            }
            return stop;
          }
        });
    assembler.match(where.pattern(), term);
    assembler.add(
        new Goal() {
          @Override
          public boolean run(Object[] frame) {
            if (Boolean.FALSE.equals(frame[matched])) {
              frame[matched] = true;
            }
            return next.run(frame);
          }
        });
    return matched;
  }

  private static final class Test extends Goal {
    private final Builder condition;

    Test(Builder condition) {
      this.condition = condition;
    }

    @Override
    public boolean run(Object[] frame) {
      return !Boolean.FALSE.equals(condition.build(frame)) && next.run(frame);
    }
  }

  /** Asks a judgment, and goes on with each answer. */
  private static final class Query extends Goal {
    private final Premise.Holds premise;
    private final Builder inputs;
    final int outputs;
    final int proof;

    Query(Premise.Holds premise, Builder inputs, int outputs, int proof) {
      this.premise = premise;
      this.inputs = inputs;
      this.outputs = outputs;
      this.proof = proof;
    }

    @Override
    public boolean run(Object[] frame) {
      Object given = inputs.build(frame);
      if (premise.repeated()) {
        return Lists.isList(given) && runEach(given, frame);
      }
      Answer[] answers = ask(given, frame);
      // Redex goes on with the last rule's answer first.
      for (int i = answers.length - 1; i >= 0; i--) {
        Answer answer = answers[i];
        frame[outputs] = answer.outputs();
        frame[proof] = answer;
        if (next.run(frame)) {
          return true;
        }
      }
      return false;
    }

    private Answer[] ask(Object given, Object[] frame) {
      try {
        Judgment judgment = (Judgment) Program.function(frame, premise.link());
        return judgment.answers(given, ((Sink) frame[Program.RESULTS]).wantsProofs());
      } catch (ModelError e) {
        throw e.at(premise.span());
      }
    }

    private boolean runEach(Object rows, Object[] frame) {
      Answer[][] choices = new Answer[Lists.length(rows)][];
      Object rest = rows;
      for (int i = 0; i < choices.length; i++, rest = ((Pair) rest).cdr) {
        choices[i] = ask(((Pair) rest).car, frame);
        if (choices[i].length == 0) {
          return false;
        }
      }
      return combine(choices, choices.length - 1, Constant.EMPTY, Constant.EMPTY, frame);
    }

    private boolean combine(
        Answer[][] choices, int index, Object laterOutputs, Object laterProofs, Object[] frame) {
      if (index < 0) {
        Stopped.check();
        frame[outputs] = laterOutputs;
        frame[proof] = laterProofs;
        return next.run(frame);
      }
      for (Answer answer : choices[index]) {
        Object all = new Pair(answer.outputs(), laterOutputs);
        if (combine(choices, index - 1, all, new Pair(answer, laterProofs), frame)) {
          return true;
        }
      }
      return false;
    }
  }

  private static final class Invent extends Goal {
    private final Builder wish;
    private final Builder avoided;
    private final @Nullable Builder oneForEach;
    private final int slot;

    Invent(Builder wish, Builder avoided, @Nullable Builder oneForEach, int slot) {
      this.wish = wish;
      this.avoided = avoided;
      this.oneForEach = oneForEach;
      this.slot = slot;
    }

    @Override
    public boolean run(Object[] frame) {
      Object taken = new Pair(((Sink) frame[Program.RESULTS]).wholeTerm(), avoided.build(frame));
      int count = oneForEach == null ? 1 : Lists.length(oneForEach.build(frame));
      Object wished = wish.build(frame);
      List<Symbol> wishes = new ArrayList<>();
      for (Object each :
          (oneForEach != null && Lists.isList(wished))
              ? Lists.toJava(wished)
              : Collections.nCopies(count, wished)) {
        if (!(each instanceof Symbol symbol)) {
          throw new ModelError(
              ModelError.FAIL, "fresh: expected a name, got " + Printer.briefTerm(each));
        }
        wishes.add(symbol);
      }
      if (wishes.size() != count) {
        throw new ModelError(
            ModelError.FAIL,
            "fresh: expected " + count + " names, got " + Printer.briefTerm(wished));
      }
      List<Symbol> names = FreshNames.notIn(taken, wishes);
      frame[slot] = oneForEach == null ? names.get(0) : Lists.from(names);
      return next.run(frame);
    }
  }
}
