package dev.contractum.app.session;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.LineBreaker;
import dev.contractum.app.code.TokenKind;
import dev.contractum.model.api.Example;
import dev.contractum.model.api.Fault;
import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.explain.Explain;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.model.pretty.PrettyTerm;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the term editor's text, and says what it is. It runs on the model's engine thread. */
final class TermReader {
  /** The name under which places in the term editor are reported. */
  static final String SOURCE_NAME = "term";

  private static final int MOST_NAMED = 3;
  private static final int COLUMNS = 48;

  private TermReader() {}

  /** Each datum of the text is a term, so that a graph can have several starts. */
  static List<Object> read(Model model, String text) {
    var code = new Code(text);
    List<Integer> data = code.children(Code.NONE);
    if (data.size() <= 1) {
      return List.of(model.term(Source.of(SOURCE_NAME, text)));
    }
    var terms = new ArrayList<Object>();
    int from = 0;
    for (int datum : data) {
      int to = datum == data.get(data.size() - 1) ? text.length() : code.end(code.last(datum));
      // Blanking what went before keeps the offsets in errors true to the editor.
      String alone = text.substring(0, from).replaceAll("[^\n]", " ") + text.substring(from, to);
      terms.add(model.term(Source.of(SOURCE_NAME, alone)));
      from = to;
    }
    return terms;
  }

  static Verdict judge(Language language, List<Object> terms, String text) {
    List<String> kinds =
        language.nonTerminals().stream()
            .filter(kind -> terms.stream().allMatch(term -> language.matches(kind, term)))
            .toList();
    if (kinds.isEmpty()) {
      return doubt(language, terms, text);
    }
    String first = kinds.get(0);
    String subject = terms.size() > 1 ? terms.size() + " terms, each " : "";
    String others = String.join(", ", kinds.subList(1, Math.min(kinds.size(), MOST_NAMED)));
    String message = subject + article(first) + first + " of " + language.name();
    return new Verdict(
        Verdict.Kind.GOOD, others.isEmpty() ? message : message + ", also " + others, null);
  }

  private static Verdict doubt(Language language, List<Object> terms, String text) {
    var code = new Code(text);
    List<Integer> data = code.children(Code.NONE);
    for (int index = 0; index < Math.min(terms.size(), data.size()); index++) {
      Fault fault = Explain.fault(language, terms.get(index));
      if (fault != null) {
        int token = descend(code, data.get(index), fault.path());
        var place =
            new Span(Source.of(SOURCE_NAME, text), code.start(token), code.end(code.last(token)));
        return new Verdict(Verdict.Kind.DOUBTFUL, fault.reason(), place);
      }
    }
    // A language without non-terminals has nothing to say against any term.
    return Verdict.NONE;
  }

  /** Follows a path in the text, as far as that has the term's shape: an escape hides the rest. */
  private static int descend(Code code, int datum, List<Integer> path) {
    int token = datum;
    for (int index : path) {
      boolean escaped = token > 0 && code.kind(token - 1) == TokenKind.PREFIX;
      List<Integer> parts = escaped ? List.of() : code.children(token);
      if (index >= parts.size()
          || parts.stream().anyMatch(part -> code.text(part - 1).equals(",@"))) {
        break;
      }
      token = parts.get(index);
    }
    return token;
  }

  /** Single letters are spoken by name: an e, a v. */
  private static String article(String name) {
    String vowelSounds = name.length() == 1 ? "aefhilmnorsx" : "aeio";
    return !name.isEmpty() && vowelSounds.indexOf(Character.toLowerCase(name.charAt(0))) >= 0
        ? "an "
        : "a ";
  }

  /** An example's term as its author wrote it, where that reads back the same; else printed. */
  static String textOf(Model model, Example example) {
    Span call = example.span();
    String written = call == null ? "" : quotedIn(call.text());
    try {
      if (!written.isEmpty() && read(model, written).equals(example.terms())) {
        return LineBreaker.fit(written, COLUMNS);
      }
    } catch (ModelError outOfScope) {
      // It uses a name of a submodule or a local variable.
    }
    return example.terms().stream().map(TermReader::print).collect(Collectors.joining("\n"));
  }

  static String print(Object term) {
    PrettyTerm pretty = PrettyPrinter.whole(COLUMNS, Set.of()).print(term);
    return pretty.isElided() ? Printer.write(term) : pretty.text();
  }

  private static String quotedIn(String call) {
    var code = new Code(call);
    for (int token = 0; token < code.size(); token++) {
      if (code.head(token).equals("term") && code.last(token) > token + 2) {
        return call.substring(code.start(token + 2), code.end(code.last(token) - 1));
      }
    }
    return "";
  }
}
