package dev.contractum.app.editor;

import dev.contractum.app.code.Code;
import dev.contractum.app.code.Outline;
import dev.contractum.app.code.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/**
 * The look of each character of a text. Restyling a paragraph is what makes an editor slow, so two
 * of these are compared and only the stretches that differ reach the screen.
 */
final class Styles {
  /** Each has a class in the style sheet: {@code code-} and its name in lower case. */
  enum Style {
    BRACKET,
    FORM,
    VARIABLE,
    CONSTANT,
    STRING,
    COMMENT,
    UNBALANCED,
    PARTNER,
    FOUND,
    ERROR,
    WARNING
  }

  /** Differs from every real style, so that inserted text is always restyled. */
  private static final short UNKNOWN = -1;

  /** Differences this close to each other are sent as one stretch. */
  private static final int GAP = 400;

  /**
   * Each coloured stretch of a line is a node on screen, and thousands of them freeze the window.
   */
  private static final int LONGEST_COLOURED_LINE = 3000;

  private final short[] bits;

  private Styles(short[] bits) {
    this.bits = bits;
  }

  /** The colours of the text's tokens. */
  static Styles of(Code code, Outline outline) {
    var styles = new Styles(new short[code.text().length()]);
    for (int token = 0; token < code.size(); token++) {
      // Each stretch is a node on screen, so the space before a token is not one of its own.
      int start = token == 0 ? 0 : code.end(token - 1);
      int end = code.end(token);
      if (code.isComment(token)) {
        styles.add(start, end, Style.COMMENT);
        continue;
      }
      switch (code.kind(token)) {
        case OPEN, CLOSE ->
            styles.add(start, end, code.isBalanced(token) ? Style.BRACKET : Style.UNBALANCED);
        case PREFIX, KEYWORD -> styles.add(start, end, Style.FORM);
        case CONSTANT -> styles.add(start, end, Style.CONSTANT);
        case STRING -> styles.add(start, end, Style.STRING);
        default -> {
          if (outline.isPatternVariable(code.text(token))) {
            styles.add(start, end, Style.VARIABLE);
          } else if (Vocabulary.FORMS.contains(code.text(token))) {
            styles.add(start, end, Style.FORM);
          }
        }
      }
    }
    styles.clearLongLines(code);
    return styles;
  }

  private void clearLongLines(Code code) {
    for (int start = 0; start < bits.length; ) {
      int end = code.lineEnd(start);
      if (end - start > LONGEST_COLOURED_LINE) {
        Arrays.fill(bits, start, end, (short) 0);
      }
      start = end + 1;
    }
  }

  Styles copy() {
    return new Styles(bits.clone());
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
  private static int bit(Style style) {
    return 1 << style.ordinal();
  }

  void add(int start, int end, Style style) {
    for (int at = Math.max(start, 0); at < Math.min(end, bits.length); at++) {
      bits[at] = (short) (bits[at] | bit(style));
    }
  }

  /** What is on screen after an edit to the text that had these styles. */
  Styles edited(int position, int removed, int inserted) {
    var after = new short[bits.length - removed + inserted];
    System.arraycopy(bits, 0, after, 0, position);
    Arrays.fill(after, position, position + inserted, UNKNOWN);
    int tail = bits.length - position - removed;
    System.arraycopy(bits, position + removed, after, position + inserted, tail);
    return new Styles(after);
  }

  /** Gives these styles to an area that now shows {@code shown}. */
  void applyTo(CodeArea area, Styles shown) {
    int start = nextDifference(shown, 0);
    while (start < bits.length) {
      int last = start;
      int next = nextDifference(shown, last + 1);
      while (next < bits.length && next - last < GAP) {
        last = next;
        next = nextDifference(shown, last + 1);
      }
      apply(area, start, last + 1);
      start = next;
    }
  }

  private int nextDifference(Styles other, int from) {
    int distance = Arrays.mismatch(bits, from, bits.length, other.bits, from, bits.length);
    return distance < 0 ? bits.length : from + distance;
  }

  private void apply(CodeArea area, int start, int end) {
    var spans = new StyleSpansBuilder<Collection<String>>();
    int run = start;
    for (int at = start + 1; at <= end; at++) {
      if (at == end || bits[at] != bits[run]) {
        spans.add(classes(bits[run]), at - run);
        run = at;
      }
    }
    area.setStyleSpans(start, spans.create());
  }

  private static List<String> classes(short bits) {
    var classes = new ArrayList<String>();
    for (Style style : Style.values()) {
      if ((bits & bit(style)) != 0) {
        classes.add("code-" + style.name().toLowerCase(Locale.ROOT));
      }
    }
    return classes;
  }
}
