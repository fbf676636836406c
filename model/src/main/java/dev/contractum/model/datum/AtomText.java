package dev.contractum.model.datum;

import java.util.List;
import java.util.Locale;

/** Symbols, strings and characters as {@code write} spells them, so that they read back. */
public final class AtomText {
  /** The characters that a string spells with a backslash, and the letter of each. */
  public static final String ESCAPED = "\007\b\t\n\013\f\r\033\"\\";

  public static final String ESCAPE_LETTERS = "abtnvfre\"\\";

  private static final String NAMED = "\0\b\t\n\013\f\r \177";
  private static final List<String> NAMES =
      List.of("nul", "backspace", "tab", "newline", "vtab", "page", "return", "space", "rubout");

  private AtomText() {}

  /** {@code char-whitespace?}, which takes in the no-break spaces. */
  public static boolean isWhitespace(int c) {
    return c < 128 ? c == ' ' || (c >= '\t' && c <= '\r') : c == 0x85 || Character.isSpaceChar(c);
  }

  /** Whether a character ends a symbol or a number. */
  public static boolean isDelimiter(int c) {
    return switch (c) {
      case '(', ')', '[', ']', '{', '}', '"', ',', '\'', '`', ';', 0xFEFF -> true;
      default -> isWhitespace(c);
    };
  }

  /** {@code char-graphic?}. */
  public static boolean isGraphic(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.SURROGATE ->
          false;
      default -> !isWhitespace(c);
    };
  }

  /** The character with a name such as {@code space}, or -1. */
  public static int namedCharacter(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int index = NAMES.indexOf(lower);
    return switch (lower) {
      case "null" -> 0;
      case "linefeed" -> '\n';
      case "delete" -> 127;
      default -> index < 0 ? -1 : NAMED.charAt(index);
    };
  }

  public static String symbol(String name) {
    if (name.isEmpty()) {
      return "||";
    }
    char first = name.charAt(0);
    boolean misread =
        first == '#'
            ? !name.startsWith("#%")
            : first <= '9' && (name.equals(".") || NumberText.parse(name, 10) != null);
    return protect(name, misread);
  }

  static String keyword(String name) {
    return "#:" + protect(name, false);
  }

  private static boolean needsEscape(char c) {
    return c == '|' || c == '\\' || isDelimiter(c);
  }

  private static String protect(String name, boolean misread) {
    boolean plain = !misread;
    for (int i = 0; plain && i < name.length(); i++) {
      plain = !needsEscape(name.charAt(i));
    }
    if (plain) {
      return name;
    }
    if (name.indexOf('|') < 0) {
      return "|" + name + "|";
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      out.append(needsEscape(c) || (i == 0 && c == '#') ? "\\" : "").append(c);
    }
    return out.toString();
  }

  public static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (ESCAPED.indexOf(c) >= 0) {
        out.append('\\').append(ESCAPE_LETTERS.charAt(ESCAPED.indexOf(c)));
      } else if (isGraphic(c) || Character.getType(c) == Character.SPACE_SEPARATOR) {
        out.appendCodePoint(c);
      } else {
        out.append(codeEscape(c));
      }
    }
    return out.append('"').toString();
  }

  static String bytes(byte[] bytes) {
    StringBuilder out = new StringBuilder("#\"");
    for (int i = 0; i < bytes.length; i++) {
      int c = bytes[i] & 0xFF;
      if (ESCAPED.indexOf(c) >= 0) {
        out.append('\\').append(ESCAPE_LETTERS.charAt(ESCAPED.indexOf(c)));
      } else if (c >= ' ' && c < 127) {
        out.append((char) c);
      } else {
        String octal = Integer.toOctalString(c);
        boolean digitFollows = i + 1 < bytes.length && bytes[i + 1] >= '0' && bytes[i + 1] <= '7';
        out.append('\\').append("0".repeat(digitFollows ? 3 - octal.length() : 0)).append(octal);
      }
    }
    return out.append('"').toString();
  }

  static String character(int c) {
    if (NAMED.indexOf(c) >= 0) {
      return "#\\" + NAMES.get(NAMED.indexOf(c));
    }
    return isGraphic(c) ? "#\\" + Character.toString(c) : "#" + codeEscape(c);
  }

  private static String codeEscape(int c) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    boolean wide = c > 0xFFFF;
    return (wide ? "\\U" : "\\u") + "0".repeat((wide ? 8 : 4) - hex.length()) + hex;
  }
}
