package dev.contractum.model.suite;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Vec;

/** Writes data as R6RS and R7RS read it: their escapes for characters are not Racket's. */
final class StandardText {
  private final StringBuilder text = new StringBuilder();

  private StandardText() {}

  static String of(Object datum) {
    StandardText writer = new StandardText();
    writer.write(datum);
    return writer.text.toString();
  }

  private void write(Object datum) {
    if (datum instanceof Pair) {
      Object rest = datum;
      for (; rest instanceof Pair pair; rest = pair.cdr) {
        text.append(rest == datum ? '(' : ' ');
        write(pair.car);
      }
      if (rest != Constant.EMPTY) {
        text.append(" . ");
        write(rest);
      }
      text.append(')');
    } else if (datum instanceof Vec vector) {
      text.append("#(");
      for (Object item : vector.items) {
        write(item);
        text.append(' ');
      }
      text.append(')');
    } else if (datum instanceof String string) {
      text.append('"');
      string.codePoints().forEach(this::writeInString);
      text.append('"');
    } else if (datum instanceof Char character && !isPlain(character.codePoint())) {
      text.append("#\\x").append(Integer.toHexString(character.codePoint()));
    } else {
      text.append(Printer.write(datum));
    }
  }

  private void writeInString(int c) {
    if (c == '"' || c == '\\' || c == '\n') {
      text.append('\\').append(c == '\n' ? 'n' : (char) c);
    } else if (isPlain(c)) {
      text.append((char) c);
    } else {
      text.append("\\x").append(Integer.toHexString(c)).append(';');
    }
  }

  private static boolean isPlain(int c) {
    return c >= ' ' && c <= '~';
  }
}
