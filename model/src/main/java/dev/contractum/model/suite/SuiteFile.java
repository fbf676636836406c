package dev.contractum.model.suite;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The text of a suite: its version, then a line for each program. */
public final class SuiteFile {
  private static final String TAG = "contractum-suite";
  private static final Long VERSION = 1L;

  private SuiteFile() {}

  public static String text(List<Trial> trials) {
    StringBuilder text = new StringBuilder("(" + TAG + " " + VERSION + ")\n");
    text.append(";; Each entry is (COST PROGRAM EXPECTED), and EXPECTED is\n");
    text.append(";; " + Expectation.FORMS + ".\n");
    for (Trial trial : trials) {
      Object entry = Lists.of(trial.cost(), trial.program(), trial.expectation().toDatum());
      text.append(Printer.write(entry)).append('\n');
    }
    return text.toString();
  }

  public static List<Trial> read(Source source) {
    Reader reader = new Reader(source, 0);
    checkVersion(source, reader);
    List<Trial> trials = new ArrayList<>();
    for (Syntax entry = reader.next(); entry != null; entry = reader.next()) {
      List<Syntax> parts = entry.isList() ? entry.items() : List.of();
      if (parts.size() != 3 || !(parts.get(0).datum() instanceof Long cost)) {
        throw entry.error("expected (COST PROGRAM EXPECTED)");
      }
      Expectation expectation = Expectation.parse(parts.get(2).toDatum());
      if (expectation == null) {
        throw parts.get(2).error("expected " + Expectation.FORMS);
      }
      trials.add(new Trial(cost, parts.get(1).toDatum(), expectation));
    }
    return trials;
  }

  private static void checkVersion(Source source, Reader reader) {
    Syntax header = source.text().startsWith("#lang") ? null : reader.next();
    if (header == null
        || !header.isList()
        || !header.startsWith(TAG)
        || header.items().size() != 2) {
      throw ModelError.syntax(
              new Span(source, 0, 0), "this is no suite: it does not start with (" + TAG + " 1)")
          .withHint("make one with contractum suite generate");
    }
    Syntax version = header.items().get(1);
    if (!VERSION.equals(version.datum())) {
      throw version.error("this suite has another format than " + VERSION + ", the one known here");
    }
  }
}
