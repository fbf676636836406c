package dev.contractum.viz.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Text as TeX that any engine sets, with no character left that TeX would take for markup. Greek
 * and the usual symbols become mathematics, as in a paper.
 */
final class TexText {
  /** Each symbol is followed by its TeX, in math mode. */
  private static final String SYMBOLS =
      """
      α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ϵ \\epsilon ζ \\zeta η \\eta θ \\theta
      ι \\iota κ \\kappa λ \\lambda μ \\mu ν \\nu ξ \\xi ο o π \\pi ρ \\rho σ \\sigma ς \\varsigma
      τ \\tau υ \\upsilon φ \\varphi ϕ \\phi χ \\chi ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta Θ \\Theta
      Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Υ \\Upsilon Φ \\Phi Ψ \\Psi Ω \\Omega → \\to ← \\gets
      ↔ \\leftrightarrow ⇒ \\Rightarrow ⇐ \\Leftarrow ⇔ \\Leftrightarrow ↦ \\mapsto ↑ \\uparrow
      ↓ \\downarrow ⇓ \\Downarrow ⇑ \\Uparrow ↻ \\circlearrowright ⊢ \\vdash ⊣ \\dashv ⊨ \\models
      ∀ \\forall ∃ \\exists ∅ \\emptyset ∈ \\in ∉ \\notin ∧ \\wedge ∨ \\vee ¬ \\neg ∩ \\cap ∪ \\cup
      ⊂ \\subset ⊆ \\subseteq ⊑ \\sqsubseteq ⊤ \\top ⊥ \\bot ≤ \\leq ≥ \\geq ≠ \\neq ≡ \\equiv
      ≈ \\approx ∼ \\sim × \\times ✕ \\times ÷ \\div ± \\pm − - · \\cdot • \\bullet ∘ \\circ
      ⊕ \\oplus ⊗ \\otimes ∞ \\infty ∥ \\parallel ⟨ \\langle ⟩ \\rangle « \\langle » \\rangle
      ⋯ \\cdots … \\ldots ✓ \\checkmark ⚠ \\triangle □ \\square ■ \\blacksquare ★ \\star ′ \\prime
      ℓ \\ell ▸ \\blacktriangleright ▾ \\blacktriangledown ₀ _0 ₁ _1 ₂ _2 ₃ _3 ₄ _4 ₅ _5 ₆ _6 ₇ _7
      ₈ _8 ₉ _9 ℕ \\mathbb{N} ℤ \\mathbb{Z} ℝ \\mathbb{R} 𝔹 \\mathbb{B} 𝔼 \\mathbb{E}
      """;

  /** The cell of a symbol in typewriter text, and what stands for a character beyond the table. */
  static final String DEFINITIONS =
      """
      \\def\\cell#1{\\hbox to 0.525em{\\hss\\scalebox{0.8}[1]{#1}\\hss}}
      \\def\\other#1{\\ifdefined\\Umathchar{\\normalfont\\char"#1}\\else?\\fi}\
      """;

  /** Combining accents, and under each the TeX accent that the typewriter font has too. */
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030c\u0327";

  private static final String TEX_ACCENTS = "`'^~\"vc";

  private final Set<String> unknown = new TreeSet<>();
  private final Map<String, String> symbols = new HashMap<>();

  TexText() {
    String[] words = SYMBOLS.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      symbols.put(words[i], words[i + 1]);
    }
  }

  String of(String text, boolean typewriter) {
    StringBuilder tex = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c <= ' ') {
        tex.append("\\ ");
      } else if (c < 127 && (Character.isLetterOrDigit(c) || "()+*/=,.".indexOf(c) >= 0)) {
        tex.append((char) c);
      } else if (c < 127) {
        // Only the typewriter font has all of ASCII at its own codes; the kern breaks ligatures.
        String font = typewriter || c == '-' ? "" : "\\usefont{OT1}{cmtt}{m}{n}";
        tex.append('{').append(font).append("\\char").append(c).append("\\kern0pt}");
      } else {
        String math = symbols.get(Character.toString(c));
        String set = math == null ? letter(c) : "$" + math + "$";
        tex.append(typewriter ? "\\cell{" + set + "}" : set);
      }
    }
    return tex.toString();
  }

  private String letter(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) < 127) {
      String base = parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1);
      return "\\" + TEX_ACCENTS.charAt(accent) + "{" + base + "}";
    }
    unknown.add(Character.toString(c));
    return String.format("\\other{%X}", c);
  }

  /** The characters so far that pdfLaTeX cannot set. */
  Set<String> unknown() {
    return unknown;
  }
}
