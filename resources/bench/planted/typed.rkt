#lang racket
;; A typed λ-calculus with numbers, pairs, sums and let. As it stands it is sound; bugs.rktd
;; lists changes that each make it unsound. Arguments: a seed, and the seconds to search for.
(require redex/reduction-semantics)
(provide Typed ⊢ step sound?)

(define-language Typed
  (e ::= x n (λ (x τ) e) (e e) (+ e e) (if0 e e e) (let (x e) e)
     (pair e e) (fst e) (snd e) (inl τ e) (inr τ e) (case e (x e) (x e)))
  (v ::= n (λ (x τ) e) (pair v v) (inl τ v) (inr τ v))
  (τ ::= nat (τ → τ) (τ × τ) (τ ∨ τ))
  (Γ ::= · (x τ Γ))
  (n ::= natural)
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (E e) (v E) (+ E e) (+ v E) (if0 E e e) (let (x E) e)
     (pair E e) (pair v E) (fst E) (snd E) (inl τ E) (inr τ E) (case E (x e) (x e))))

(define-metafunction Typed
  lookup : Γ x -> τ or #f
  [(lookup (x τ Γ) x) τ]
  [(lookup (x_1 τ Γ) x) (lookup Γ x)]
  [(lookup · x) #f])

(define-judgment-form Typed
  #:mode (⊢ I I O)
  #:contract (⊢ Γ e τ)
  [(⊢ Γ n nat) "number"]
  [(⊢ Γ x τ) (where τ (lookup Γ x)) "variable"]
  [(⊢ Γ (λ (x τ_1) e) (τ_1 → τ_2)) (⊢ (x τ_1 Γ) e τ_2) "function"]
  [(⊢ Γ (e_1 e_2) τ_2) (⊢ Γ e_1 (τ_1 → τ_2)) (⊢ Γ e_2 τ_1) "call"]
  [(⊢ Γ (+ e_1 e_2) nat) (⊢ Γ e_1 nat) (⊢ Γ e_2 nat) "sum"]
  [(⊢ Γ (if0 e_1 e_2 e_3) τ) (⊢ Γ e_1 nat) (⊢ Γ e_2 τ) (⊢ Γ e_3 τ) "if0"]
  [(⊢ Γ (let (x e_1) e_2) τ_2) (⊢ Γ e_1 τ_1) (⊢ (x τ_1 Γ) e_2 τ_2) "let"]
  [(⊢ Γ (pair e_1 e_2) (τ_1 × τ_2)) (⊢ Γ e_1 τ_1) (⊢ Γ e_2 τ_2) "pair"]
  [(⊢ Γ (fst e) τ_1) (⊢ Γ e (τ_1 × τ_2)) "fst"]
  [(⊢ Γ (snd e) τ_2) (⊢ Γ e (τ_1 × τ_2)) "snd"]
  [(⊢ Γ (inl τ_2 e) (τ_1 ∨ τ_2)) (⊢ Γ e τ_1) "inl"]
  [(⊢ Γ (inr τ_1 e) (τ_1 ∨ τ_2)) (⊢ Γ e τ_2) "inr"]
  [(⊢ Γ (case e (x_1 e_1) (x_2 e_2)) τ)
   (⊢ Γ e (τ_1 ∨ τ_2)) (⊢ (x_1 τ_1 Γ) e_1 τ) (⊢ (x_2 τ_2 Γ) e_2 τ) "case"])

;; Only closed values are substituted, so nothing can be captured.
(define-metafunction Typed
  subst : e x v -> e
  [(subst x x v) v]
  [(subst x_1 x v) x_1]
  [(subst n x v) n]
  [(subst (λ (x_1 τ) e) x v) (λ (x_1 τ) (under x_1 e x v))]
  [(subst (e_1 e_2) x v) ((subst e_1 x v) (subst e_2 x v))]
  [(subst (+ e_1 e_2) x v) (+ (subst e_1 x v) (subst e_2 x v))]
  [(subst (if0 e_1 e_2 e_3) x v) (if0 (subst e_1 x v) (subst e_2 x v) (subst e_3 x v))]
  [(subst (let (x_1 e_1) e_2) x v) (let (x_1 (subst e_1 x v)) (under x_1 e_2 x v))]
  [(subst (pair e_1 e_2) x v) (pair (subst e_1 x v) (subst e_2 x v))]
  [(subst (fst e) x v) (fst (subst e x v))]
  [(subst (snd e) x v) (snd (subst e x v))]
  [(subst (inl τ e) x v) (inl τ (subst e x v))]
  [(subst (inr τ e) x v) (inr τ (subst e x v))]
  [(subst (case e (x_1 e_1) (x_2 e_2)) x v)
   (case (subst e x v) (x_1 (under x_1 e_1 x v)) (x_2 (under x_2 e_2 x v)))])

;; Substitutes in the scope of a binder.
(define-metafunction Typed
  under : x e x v -> e
  [(under x e x v) e]
  [(under x_1 e x v) (subst e x v)])

(define step
  (reduction-relation
   Typed
   (--> (in-hole E ((λ (x τ) e) v)) (in-hole E (subst e x v)) "β")
   (--> (in-hole E (let (x v) e)) (in-hole E (subst e x v)) "let")
   (--> (in-hole E (+ n_1 n_2)) (in-hole E ,(+ (term n_1) (term n_2))) "add")
   (--> (in-hole E (if0 0 e_1 e_2)) (in-hole E e_1) "zero")
   (--> (in-hole E (if0 n e_1 e_2)) (in-hole E e_2) (side-condition (> (term n) 0)) "nonzero")
   (--> (in-hole E (fst (pair v_1 v_2))) (in-hole E v_1) "fst")
   (--> (in-hole E (snd (pair v_1 v_2))) (in-hole E v_2) "snd")
   (--> (in-hole E (case (inl τ v) (x_1 e_1) (x_2 e_2))) (in-hole E (subst e_1 x_1 v)) "left")
   (--> (in-hole E (case (inr τ v) (x_1 e_1) (x_2 e_2))) (in-hole E (subst e_2 x_2 v)) "right")))

(define (types e) (judgment-holds (⊢ · ,e τ) τ))

;; A term with a type keeps it, one step at a time, until it is a value.
(define (sound? start)
  (define type (types start))
  (or (null? type)
      (let run ([e start] [fuel 100])
        (or (zero? fuel)
            (redex-match? Typed v e)
            (match (apply-reduction-relation step e)
              [(list next) (and (equal? (types next) type) (run next (sub1 fuel)))]
              [_ #f])))))

(module+ main
  (match-define (vector seed seconds)
    (vector-map string->number (current-command-line-arguments)))
  (random-seed seed)
  (define start (current-inexact-milliseconds))
  (define (spent) (- (current-inexact-milliseconds) start))
  (writeln
   (let/ec give-up
     (counterexample-term
      (redex-check Typed e
                   (if (> (spent) (* 1000 seconds)) (give-up 'missed) (sound? (term e)))
                   #:attempts 1000000000000
                   #:print? #f))))
  (eprintf "work-ms ~a\n" (exact-round (spent))))
