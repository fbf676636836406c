package dev.contractum.model.racket.library;

import dev.contractum.model.datum.AtomText;
import dev.contractum.model.datum.Char;

/** Characters. */
final class CharacterProcedures {
  static final String NAMES =
      """
      racket/base 1+: char=? char<? char>? char<=? char>=?
      racket/base 1+: char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?
      racket/base 1: char->integer integer->char char-upcase char-downcase char-foldcase
      racket/base 1: char-alphabetic? char-numeric? char-whitespace? char-upper-case?
      racket/base 1: char-lower-case? char-punctuation? char-symbolic? char-graphic? char-blank?
      racket/base 1: char-iso-control?
      """;

  private CharacterProcedures() {}

  static Object run(Call a) {
    if (a.name.equals("integer->char")) {
      if (a.get(0) instanceof Long code
          && code >= 0
          && code <= Character.MAX_CODE_POINT
          && (code < 0xD800 || code > 0xDFFF)) {
        return new Char(code.intValue());
      }
      throw a.wrong(0, "(and/c (integer-in 0 #x10FFFF) (not/c (integer-in #xD800 #xDFFF)))");
    }
    int c = a.character(0);
    int type = Character.getType(c);
    return switch (a.name) {
      case "char->integer" -> (long) c;
      case "char-upcase" -> new Char(Character.toUpperCase(c));
      case "char-downcase", "char-foldcase" -> new Char(Character.toLowerCase(c));
      case "char-alphabetic?" -> Character.isAlphabetic(c);
      case "char-numeric?" ->
          type >= Character.DECIMAL_DIGIT_NUMBER && type <= Character.OTHER_NUMBER;
      case "char-whitespace?" -> AtomText.isWhitespace(c);
      case "char-upper-case?" -> Character.isUpperCase(c);
      case "char-lower-case?" -> Character.isLowerCase(c);
      case "char-punctuation?" ->
          (type >= Character.DASH_PUNCTUATION && type <= Character.OTHER_PUNCTUATION)
              || type >= Character.INITIAL_QUOTE_PUNCTUATION;
      case "char-symbolic?" -> type >= Character.MATH_SYMBOL && type <= Character.OTHER_SYMBOL;
      case "char-graphic?" -> AtomText.isGraphic(c);
      case "char-blank?" -> c == '\t' || type == Character.SPACE_SEPARATOR;
      case "char-iso-control?" -> Character.isISOControl(c);
      default -> StringProcedures.ordered(a, i -> Character.toString(a.character(i)));
    };
  }
}
