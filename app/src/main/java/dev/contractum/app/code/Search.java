package dev.contractum.app.code;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A search for literal text, optionally by case and for whole Lisp names only. */
public record Search(String wanted, boolean matchCase, boolean wholeName) {
  private static final String NAME_CHARACTER = "[^\\s()\\[\\]{}\",'`;]";

  /** One edit for each occurrence, in order, that would put the replacement in its place. */
  public List<Edit> occurrences(String text, String replacement) {
    return wanted.isEmpty()
        ? List.of()
        : matcher(text).results().map(m -> new Edit(m.start(), m.end(), replacement)).toList();
  }

  /** All replacements as one edit, from the first occurrence to the last. */
  public Optional<Edit> replaceAll(String text, String replacement) {
    List<Edit> edits = occurrences(text, replacement);
    if (edits.isEmpty()) {
      return Optional.empty();
    }
    int start = edits.get(0).start();
    int end = edits.get(edits.size() - 1).end();
    String replaced = matcher(text).replaceAll(Matcher.quoteReplacement(replacement));
    int tail = text.length() - end;
    return Optional.of(new Edit(start, end, replaced.substring(start, replaced.length() - tail)));
  }

  private Matcher matcher(String text) {
    String literal = Pattern.quote(wanted);
    String regex =
        wholeName
            ? "(?<!" + NAME_CHARACTER + ")" + literal + "(?!" + NAME_CHARACTER + ")"
            : literal;
    int flags = matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    return Pattern.compile(regex, flags).matcher(text);
  }
}
