package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Source;

/** A position in a text that is wholly in memory. */
final class InputPort {
  private final Source source;
  private int at;

  InputPort(Source source) {
    this.source = source;
  }

  /** The next datum with its positions, or the end-of-file object. */
  Object readSyntax() {
    Reader reader = new Reader(source, at);
    Syntax syntax = reader.next();
    at = reader.position();
    return syntax == null ? Constant.EOF : syntax;
  }

  Object peek() {
    return at < source.text().length() ? new Char(source.text().codePointAt(at)) : Constant.EOF;
  }

  Object readChar() {
    Object next = peek();
    at += next instanceof Char character ? Character.charCount(character.codePoint()) : 0;
    return next;
  }

  Object readLine() {
    if (peek() == Constant.EOF) {
      return Constant.EOF;
    }
    StringBuilder line = new StringBuilder();
    while (readChar() instanceof Char character && character.codePoint() != '\n') {
      line.appendCodePoint(character.codePoint());
    }
    return line.toString();
  }

  /** Up to so many characters. */
  String read(int most) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < most && readChar() instanceof Char character; i++) {
      text.appendCodePoint(character.codePoint());
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return "#<input-port:" + source.name() + ">";
  }
}
