package dev.contractum.app.code;

import dev.contractum.app.code.Lexer.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A text with its tokens and their nesting. Tokens are named by index, and a list by its opening
 * bracket. The nesting is held in flat arrays, so that its depth costs no stack.
 */
public final class Code {
  /** No token; as a parent, the top level. */
  public static final int NONE = -1;

  private final String text;
  private final List<Token> tokens;
  private final int[] partners;
  private final int[] parents;
  private final boolean[] comments;

  public Code(String text) {
    this.text = text;
    tokens = Lexer.tokens(text);
    partners = new int[size()];
    parents = new int[size()];
    comments = new boolean[size()];
    pairBrackets();
    markComments();
  }

  private void pairBrackets() {
    Arrays.fill(partners, NONE);
    int open = NONE;
    for (int token = 0; token < size(); token++) {
      if (kind(token) == TokenKind.CLOSE && open != NONE) {
        partners[open] = token;
        partners[token] = open;
        open = parents[open];
      }
      parents[token] = open;
      if (kind(token) == TokenKind.OPEN) {
        open = token;
      }
    }
  }

  private void markComments() {
    int datumsToHide = 0;
    for (int token = 0; token < size(); token++) {
      TokenKind kind = kind(token);
      if (kind == TokenKind.CLOSE) {
        datumsToHide = 0;
      } else if (kind == TokenKind.DATUM_COMMENT) {
        comments[token] = true;
        datumsToHide++;
      } else if (kind == TokenKind.COMMENT || (datumsToHide > 0 && kind == TokenKind.PREFIX)) {
        comments[token] = true;
      } else if (datumsToHide > 0) {
        Arrays.fill(comments, token, last(token) + 1, true);
        token = last(token);
        datumsToHide--;
      }
    }
  }

  public String text() {
    return text;
  }

  public String text(int token) {
    return text.substring(start(token), end(token));
  }

  public int size() {
    return tokens.size();
  }

  public TokenKind kind(int token) {
    return tokens.get(token).kind();
  }

  public int start(int token) {
    return tokens.get(token).start();
  }

  public int end(int token) {
    return tokens.get(token).end();
  }

  /** Whether the token is a comment or lies in a datum that is commented out. */
  public boolean isComment(int token) {
    return comments[token];
  }

  /** The bracket that pairs with this one, or {@link #NONE}. */
  public int partner(int token) {
    return partners[token];
  }

  /** The list that holds this token, or {@link #NONE}. */
  public int parent(int token) {
    return parents[token];
  }

  /** Whether this bracket has a partner of its own shape. */
  public boolean isBalanced(int token) {
    int partner = partners[token];
    return partner != NONE
        && "([{".indexOf(text.charAt(start(Math.min(token, partner))))
            == ")]}".indexOf(text.charAt(start(Math.max(token, partner))));
  }

  /** The last token of the datum that starts with this one. */
  public int last(int token) {
    if (kind(token) != TokenKind.OPEN) {
      return token;
    }
    return partners[token] == NONE ? size() - 1 : partners[token];
  }

  /** The atoms and lists directly inside a list, without comments and prefixes. */
  public List<Integer> children(int list) {
    var children = new ArrayList<Integer>();
    int limit = list == NONE ? size() - 1 : last(list);
    for (int token = list + 1; token <= limit; token = last(token) + 1) {
      if (!comments[token] && kind(token) != TokenKind.PREFIX && kind(token) != TokenKind.CLOSE) {
        children.add(token);
      }
    }
    return children;
  }

  /** The symbol that a list starts with, or the empty string. */
  public String head(int list) {
    boolean named =
        kind(list) == TokenKind.OPEN && list + 1 < size() && kind(list + 1) == TokenKind.SYMBOL;
    return named ? text(list + 1) : "";
  }

  /** The last token that starts before the offset, or {@link #NONE}. */
  public int before(int offset) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** The token of this kind that holds the character at the offset, or {@link #NONE}. */
  public int at(int offset, TokenKind kind) {
    int token = before(offset + 1);
    return token != NONE && offset < end(token) && kind(token) == kind ? token : NONE;
  }

  /** The symbol that a caret at this offset touches, or {@link #NONE}. */
  public int symbolAt(int caret) {
    int token = at(caret - 1, TokenKind.SYMBOL);
    return token != NONE ? token : at(caret, TokenKind.SYMBOL);
  }

  /** The bracket that a caret touches from outside its list, or {@link #NONE}. */
  public int bracketAt(int caret) {
    int token = at(caret - 1, TokenKind.CLOSE);
    return token != NONE ? token : at(caret, TokenKind.OPEN);
  }

  /** The innermost list that is open at the offset, or {@link #NONE}. */
  public int enclosing(int offset) {
    int token = before(offset);
    if (token == NONE) {
      return NONE;
    }
    return kind(token) == TokenKind.OPEN ? token : parents[token];
  }

  /** Whether the offset lies strictly inside a string or a comment. */
  public boolean isInText(int offset) {
    int token = before(offset);
    return token != NONE
        && offset < end(token)
        && (kind(token) == TokenKind.STRING || kind(token) == TokenKind.COMMENT);
  }

  /** The offset at which the line that holds this offset starts. */
  public int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The characters that stand before this offset on its line. */
  int column(int offset) {
    return text.codePointCount(lineStart(offset), offset);
  }

  /** The offset of the line end at or after this offset, or of the text's end. */
  public int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** The offset of the first character from here on that is no space or tab. */
  public int skipBlanks(int offset) {
    int at = offset;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }
}
