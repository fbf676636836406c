package dev.contractum.model.reader;

import dev.contractum.model.datum.AtomText;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into syntax with positions. It keeps its own stack, so any thread may read deep text.
 * The parts of a box, table or prefab literal are plain data, without positions.
 */
public final class Reader {
  /** The deepest nesting that is read. */
  public static final int MAX_NESTING = 100_000;

  private static final String[] QUOTES = {
    "'", "quote", "`", "quasiquote", ",@", "unquote-splicing", ",", "unquote",
    "#'", "syntax", "#`", "quasisyntax", "#,@", "unsyntax-splicing", "#,", "unsyntax"
  };

  private final Lexer lexer;
  private final List<Open> opened = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private @Nullable Span lastAtMargin;
  private boolean indentedSince;

  /** A reader that starts at an offset of the source. */
  public Reader(Source source, int start) {
    lexer = new Lexer(source, start);
  }

  /** Reads a file: its {@code #lang} line, if any, and its forms. */
  public static ModuleText readModule(Source source) {
    Reader reader = new Reader(source, 0);
    Syntax language = reader.language();
    List<Syntax> forms = new ArrayList<>();
    for (Syntax form = reader.next(); form != null; form = reader.next()) {
      forms.add(form);
    }
    return new ModuleText(language, forms, reader.warnings);
  }

  /** The forms of a text, without its {@code #lang} line. */
  public static List<Syntax> read(Source source) {
    return readModule(source).forms();
  }

  /** The one form that a text holds; a located error if it holds none or more. */
  public static Syntax readOne(Source source) {
    Reader reader = new Reader(source, 0);
    Syntax form = reader.next();
    if (form == null) {
      throw reader.lexer.error(0, 0, "expected a term, found nothing");
    }
    Syntax extra = reader.next();
    if (extra != null) {
      throw Open.error(extra.span(), "expected one term, found more")
          .withHint("put brackets around a term of several parts");
    }
    return form;
  }

  /** The one datum that a text spells. */
  public static Object readDatum(String text) {
    return readOne(Source.of("string", text)).toDatum();
  }

  /** The offset of the first character not yet read. */
  public int position() {
    return lexer.at;
  }

  private @Nullable Syntax language() {
    lexer.skipBlank();
    int start = lexer.at;
    if (lexer.take("#reader")) {
      return savedByDrRacket(start);
    }
    if (!lexer.take("#lang ") && !lexer.take("#!")) {
      return null;
    }
    String name;
    do {
      while (lexer.peek(0) == ' ') {
        lexer.at++;
      }
      start = lexer.at;
      name = lexer.word();
    } while (name.equals("at-exp") || name.equals("errortrace"));
    if (name.equals("s-exp")) {
      return next();
    }
    if (name.isEmpty()) {
      throw lexer
          .error(start, start, "expected the name of a language after `#lang`")
          .withHint("a model starts with `#lang racket`");
    }
    return new Syntax(Symbol.of(name), lexer.from(start), null);
  }

  /** A teaching language's header names a reader and then gives its settings. */
  private Syntax savedByDrRacket(int start) {
    Syntax reader = next();
    String name = reader == null ? "" : Printer.write(reader.toDatum());
    if (name.contains("wxme")) {
      throw lexer
          .error(
              start,
              lexer.at,
              "this file is in DrRacket's binary format, which it uses for images and comment boxes")
          .withHint("in DrRacket, choose File > Save Other > Save Definitions As Text");
    }
    if (!name.contains("htdp") || next() == null) {
      throw lexer.error(start, lexer.at, "`#reader` is not supported");
    }
    return new Syntax(Symbol.of("racket"), lexer.from(start), null);
  }

  /** The next form, or null at the end of the text. */
  public @Nullable Syntax next() {
    while (true) {
      lexer.skipBlank();
      if (lexer.peek(0) < 0) {
        if (opened.isEmpty()) {
          return null;
        }
        throw unfinished(null);
      }
      Syntax form = token();
      while (form != null) {
        if (opened.isEmpty()) {
          noteTopLevel(Objects.requireNonNull(form.span()));
          return form;
        }
        Open open = opened.get(opened.size() - 1);
        open.items.add(form);
        form = open.closer == 0 ? finish() : null;
      }
    }
  }

  /** An indented form at top level suggests that the last form at the margin closed too early. */
  private void noteTopLevel(Span span) {
    if (span.start() == 0 || span.source().text().charAt(span.start() - 1) == '\n') {
      lastAtMargin = span;
      indentedSince = false;
    } else {
      indentedSince = true;
    }
  }

  private String surplusHint() {
    return lastAtMargin == null || !indentedSince
        ? "every bracket before it is closed already, so remove it"
        : "by the indentation, the form that starts on line "
            + lastAtMargin.line()
            + " closes too early, on line "
            + lastAtMargin.source().lineOf(lastAtMargin.end() - 1);
  }

  /** Reads one token; gives the datum that it completes, if any. */
  private @Nullable Syntax token() {
    int start = lexer.at;
    int c = lexer.peek(0);
    if (openBracket(Open.Kind.LIST, start, "")) {
      return null;
    }
    if (c == ')' || c == ']' || c == '}') {
      lexer.at++;
      if (opened.isEmpty()) {
        throw lexer.error(start, lexer.at, "unexpected `" + (char) c + "`").withHint(surplusHint());
      }
      if (opened.get(opened.size() - 1).closer != c) {
        throw unfinished(lexer.from(start));
      }
      return finish();
    }
    if (c == '.' && (lexer.peek(1) < 0 || AtomText.isDelimiter(lexer.peek(1)))) {
      lexer.at++;
      if (opened.isEmpty()) {
        throw Open.illegalDot(lexer.from(start));
      }
      opened.get(opened.size() - 1).dot(lexer.from(start));
      return null;
    }
    if ((c == '#' || c == '\'' || c == '`' || c == ',')
        && (openPrefix(start) || openLiteral(start))) {
      return null;
    }
    if (c == '\u001b' && lexer.peek(1) == '[') {
      throw lexer
          .error(start, start + 2, "this is a terminal's colour code")
          .withHint("the text was saved from coloured output; save it again without colours");
    }
    // As in Racket, equal string literals are one object, which eq? and memq can tell.
    Object atom =
        c == '"' ? lexer.string().intern() : c == '#' ? lexer.hashAtom() : lexer.symbolOrNumber();
    if ((c == '“' || c == '‘' || c == '’') && warnings.isEmpty()) {
      warnings.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              lexer.from(start),
              "the typographic quote " + (char) c + " is read as part of a name",
              "text pasted from a PDF has such quotes; type "
                  + (c == '“' ? "\"" : "' or `")
                  + " instead"));
    }
    return new Syntax(atom, lexer.from(start), null);
  }

  private boolean openBracket(Open.Kind kind, int start, String detail) {
    int bracket = lexer.peek(0) < 0 ? -1 : "([{".indexOf(lexer.peek(0));
    if (bracket >= 0) {
      lexer.at++;
      open(kind, start, ")]}".charAt(bracket), detail);
    }
    return bracket >= 0;
  }

  private boolean openPrefix(int start) {
    for (int i = 0; i < QUOTES.length; i += 2) {
      if (lexer.take(QUOTES[i])) {
        open(Open.Kind.QUOTE, start, '\0', QUOTES[i + 1]);
        return true;
      }
    }
    Open.Kind kind = lexer.take("#;") ? Open.Kind.COMMENT : lexer.take("#&") ? Open.Kind.BOX : null;
    if (kind != null) {
      open(kind, start, '\0', "");
    }
    return kind != null;
  }

  private boolean openLiteral(int start) {
    String word = lexer.word().substring(1);
    Open.Kind kind =
        switch (word) {
          case "hash", "hasheq", "hasheqv", "hashalw" -> Open.Kind.HASH;
          case "s" -> Open.Kind.PREFAB;
          default -> isDigits(word) ? Open.Kind.VECTOR : null;
        };
    if (kind != null
        && openBracket(kind, start, kind == Open.Kind.HASH ? word.substring(4) : word)) {
      return true;
    }
    lexer.at = start;
    return false;
  }

  private static boolean isDigits(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private void open(Open.Kind kind, int start, char closer, String detail) {
    if (opened.size() == MAX_NESTING) {
      throw lexer.error(start, lexer.at, "the nesting is deeper than the limit of 100,000");
    }
    opened.add(new Open(kind, lexer.from(start), closer, detail));
  }

  private @Nullable Syntax finish() {
    Open open = opened.remove(opened.size() - 1);
    return open.kind == Open.Kind.COMMENT ? null : open.finish(lexer.from(open.opener.start()));
  }

  private ModelError unfinished(@Nullable Span wrongBracket) {
    Open open = opened.get(opened.size() - 1);
    return open.closer == 0
        ? Open.error(open.opener, "expected an element after `" + open.opener.text() + "`")
        : Brackets.unclosed(opened, wrongBracket);
  }
}
