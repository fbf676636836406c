package dev.contractum.model.relation;

import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.PatternIndex;
import dev.contractum.model.pattern.Program;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clause in one definition: with its links, and in that definition's language. */
final class Case {
  final Clause clause;
  final Object[] links;
  final CompiledLanguage language;
  private @Nullable Program program;

  Case(Clause clause, Object[] links, CompiledLanguage language) {
    this.clause = clause;
    this.links = links;
    this.language = language;
  }

  /** Returns true if the sink ended the search. */
  boolean run(Object subject, Sink sink) {
    try {
      if (program == null) {
        program = clause.compile(language.grammar()).program;
      }
      Profile profile = language.session.profile;
      return profile == null
          ? program.run(links, subject, sink)
          : profile.run(clause, program, links, subject, sink);
    } catch (ModelError e) {
      throw clause.description().isEmpty()
          ? e
          : e.at(clause.rule().span()).in(clause.description());
    }
  }

  boolean leftMatches(Object subject) {
    return language.grammar().recognizer(clause.left(), Arrays.asList(links)).test(subject);
  }

  /** The cases are all of one language. */
  static PatternIndex index(Case[] cases) {
    List<Pattern> patterns = new ArrayList<>();
    for (Case each : cases) {
      patterns.add(each.clause.left());
    }
    return new PatternIndex(patterns, cases.length == 0 ? null : cases[0].language.grammar());
  }
}
