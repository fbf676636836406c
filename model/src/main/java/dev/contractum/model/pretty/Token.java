package dev.contractum.model.pretty;

/** What a stretch of a printed term is, which decides its colour. */
public enum Token {
  /** Brackets, dots and white space. */
  PUNCTUATION,
  SYMBOL,
  /** A word of the language, or the hole. */
  KEYWORD,
  /** Numbers and booleans. */
  NUMBER,
  STRING,
  /** Stands for what was left out. */
  ELISION
}
