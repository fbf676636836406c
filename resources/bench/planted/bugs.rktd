;; Each entry: a bug's name, a piece of typed.rkt, and what replaces that piece.
(format 1)
("a call ignores its argument's type"
 "(⊢ Γ e_2 τ_1) \"call\"" "(⊢ Γ e_2 τ_3) \"call\"")
("no steps in a pair's second half"
 "(pair E e) (pair v E)" "(pair E e)")
("if0's branches may differ in type"
 "(⊢ Γ e_3 τ) \"if0\"" "(⊢ Γ e_3 τ_3) \"if0\"")
("fst takes the second half"
 "(in-hole E v_1) \"fst\"" "(in-hole E v_2) \"fst\"")
("if0 is stuck on 1"
 "(> (term n) 0)" "(> (term n) 1)")
("no steps under inr"
 "(inl τ E) (inr τ E)" "(inl τ E)")
("substitution ignores shadowing by λ"
 "(λ (x_1 τ) (under x_1 e x v))" "(λ (x_1 τ) (subst e x v))")
("let hides its name from its own value"
 "(let (x_1 (subst e_1 x v))" "(let (x_1 (under x_1 e_1 x v))")
("substitution skips if0's last branch"
 "(subst e_2 x v) (subst e_3 x v))" "(subst e_2 x v) e_3)")
("substitution swaps a pair"
 "(pair (subst e_1 x v) (subst e_2 x v))" "(pair (subst e_2 x v) (subst e_1 x v))")
("substitution turns snd into fst"
 "(snd (subst e x v))" "(fst (subst e x v))")
("lookup finds the oldest binding"
 "[(lookup (x τ Γ) x) τ]" "[(lookup (x τ Γ) x) τ (where #f (lookup Γ x))]")
("case types its right name as its left"
 "(⊢ (x_2 τ_2 Γ) e_2 τ)" "(⊢ (x_2 τ_1 Γ) e_2 τ)")
("case substitutes for the wrong name"
 "(subst e_2 x_2 v)" "(subst e_2 x_1 v)")
("case shadows by the wrong name"
 "(x_2 (under x_2 e_2 x v))" "(x_2 (under x_1 e_2 x v))")
