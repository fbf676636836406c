package dev.contractum.app.code;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** TeX's names for the symbols that semantics are written with. */
public final class UnicodeNames {
  private static final String TABLE =
      """
      alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ
      nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ
      Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω to → rightarrow → leftarrow ← Rightarrow ⇒
      Leftarrow ⇐ leftrightarrow ↔ mapsto ↦ uparrow ↑ downarrow ↓ Uparrow ⇑ Downarrow ⇓ leadsto ↝
      vdash ⊢ dashv ⊣ models ⊨ forall ∀ exists ∃ in ∈ notin ∉ subset ⊂ subseteq ⊆ supseteq ⊇ cup ∪
      cap ∩ sqcup ⊔ sqcap ⊓ sqsubseteq ⊑ emptyset ∅ top ⊤ bot ⊥ neg ¬ wedge ∧ vee ∨ times × cdot ·
      bullet • circ ∘ star ★ oplus ⊕ otimes ⊗ equiv ≡ approx ≈ sim ∼ neq ≠ leq ≤ geq ≥ infty ∞
      langle ⟨ rangle ⟩ Box □ Diamond ◇ ell ℓ prime ′
      """;
  private static final SortedMap<String, String> SYMBOLS = parse();

  private UnicodeNames() {}

  private static SortedMap<String, String> parse() {
    var symbols = new TreeMap<String, String>();
    String[] words = TABLE.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      symbols.put("\\" + words[i], words[i + 1]);
    }
    return Collections.unmodifiableSortedMap(symbols);
  }

  /** The symbols whose names, backslash included, start with the prefix. */
  public static SortedMap<String, String> startingWith(String prefix) {
    return SYMBOLS.subMap(prefix, prefix + Character.MAX_VALUE);
  }

  /** Where the backslash name that ends at the caret starts, or -1. Strings keep their escapes. */
  public static int nameStart(Code code, int caret) {
    int token = code.at(caret - 1, TokenKind.SYMBOL);
    int backslash = code.text().lastIndexOf('\\', caret - 1);
    return token != Code.NONE && backslash >= code.start(token) ? backslash : -1;
  }

  /** Whether typing this ends a name. */
  public static boolean isEndedBy(String typed) {
    return typed.length() == 1
        && !Character.isLetter(typed.charAt(0))
        && !Character.isISOControl(typed.charAt(0));
  }

  /** Replaces a whole name such as {@code \lambda} before the caret by its symbol. */
  public static Optional<Edit> expand(Code code, int caret) {
    int start = nameStart(code, caret);
    return start < 0
        ? Optional.empty()
        : Optional.ofNullable(SYMBOLS.get(code.text().substring(start, caret)))
            .map(symbol -> new Edit(start, caret, symbol));
  }
}
