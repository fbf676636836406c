#lang racket
;; The simply typed λ-calculus, with numbers. A typing
;; judgment rules out the terms that would get stuck.
(require redex/reduction-semantics)
(provide Stlc ⊢ step type-of sound?)

(define-language Stlc
  (e ::= v x (e e) (+ e e) (if0 e e e))
  (v ::= n (λ (x τ) e))
  (τ ::= nat (τ → τ))
  (Γ ::= ((x τ) ...))
  (n ::= natural)
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (E e) (v E) (+ E e) (+ v E)
     (if0 E e e))
  #:binding-forms
  (λ (x τ) e #:refers-to x))

;; The newest binding of x in Γ, or #f.
(define-metafunction Stlc
  lookup : Γ x -> τ or #f
  [(lookup ((x τ) _ ...) x) τ]
  [(lookup (_ any ...) x) (lookup (any ...) x)]
  [(lookup () x) #f])

;; (⊢ Γ e τ): under the assumptions Γ, e has type τ.
(define-judgment-form Stlc
  #:mode (⊢ I I O)
  #:contract (⊢ Γ e τ)
  [----------- "number"
   (⊢ Γ n nat)]

  [(where τ (lookup Γ x))
   ---------------------- "variable"
   (⊢ Γ x τ)]

  [(⊢ ((x τ_1) any ...) e τ_2)
   --------------------------- "function"
   (⊢ (any ...) (λ (x τ_1) e) (τ_1 → τ_2))]

  [(⊢ Γ e_1 (τ_1 → τ_2)) (⊢ Γ e_2 τ_1)
   ----------------------------------- "call"
   (⊢ Γ (e_1 e_2) τ_2)]

  [(⊢ Γ e_1 nat) (⊢ Γ e_2 nat)
   --------------------------- "sum"
   (⊢ Γ (+ e_1 e_2) nat)]

  [(⊢ Γ e_1 nat) (⊢ Γ e_2 τ) (⊢ Γ e_3 τ)
   ------------------------------------- "if0"
   (⊢ Γ (if0 e_1 e_2 e_3) τ)])

(define step
  (reduction-relation
   Stlc #:domain e
   (--> (in-hole E ((λ (x τ) e) v))
        (in-hole E (substitute e x v))
        "β")
   (--> (in-hole E (+ n_1 n_2))
        (in-hole E ,(+ (term n_1) (term n_2)))
        "add")
   (--> (in-hole E (if0 0 e_1 e_2))
        (in-hole E e_1)
        "zero")
   (--> (in-hole E (if0 n e_1 e_2))
        (in-hole E e_2)
        (side-condition (positive? (term n)))
        "nonzero")))

;; The type of a closed term, or #f if it has none.
(define (type-of e)
  (define types (judgment-holds (⊢ () ,e τ) τ))
  (and (pair? types) (first types)))

;; Progress and preservation: a term with a type is a
;; value, or takes one step and keeps that type.
(define (sound? e)
  (define type (type-of e))
  (or (not type)
      (redex-match? Stlc v e)
      (equal? (map type-of
                   (apply-reduction-relation step e))
              (list type))))

(define-term twice
  (λ (f (nat → nat)) (λ (y nat) (f (f y)))))
(define-term double (λ (k nat) (+ k k)))

(module+ main
  (require redex/gui)
  ;; A term with a type runs to a value.
  (traces step (term ((twice double) 3)))
  ;; One without may get stuck; #:pred marks its terms.
  (traces step (term (double (if0 0 double 1)))
          #:pred type-of)
  ;; Types are cautious: this has none, yet gives 3.
  (traces step (term (+ 1 (if0 0 2 double)))
          #:pred type-of)
  ;; Watch a function being passed and called.
  (stepper step (term ((twice (twice double)) 1))))

(module+ test
  (default-language Stlc)
  (test-judgment-holds (⊢ ((y nat)) (+ y 1) nat))
  (test-equal (type-of (term double)) '(nat → nat))
  (test-equal (type-of (term twice))
              '((nat → nat) → (nat → nat)))
  (test-equal (type-of
               (term (λ (y nat) (λ (y (nat → nat)) y))))
              '(nat → ((nat → nat) → (nat → nat))))
  (test-equal (type-of (term y)) #f)
  (test-equal (type-of (term (1 2))) #f)
  (test-equal (type-of (term (λ (y nat) (y y)))) #f)
  (test-equal (type-of (term (if0 0 2 double))) #f)
  (test-->> step (term ((twice double) 3)) 12)
  (test-->> step (term (if0 (+ 1 0) 2 3)) 3)
  (test-->> step (term (+ 1 (if0 0 2 double))) 3)
  (test-->> step (term (double (if0 0 double 1)))
            (term (+ double double)))
  ;; Soundness holds at every term along a run.
  (define run
    (apply-reduction-relation*
     step (term ((twice double) 3)) #:all? #t))
  (test-equal (andmap sound? run) #t)
  (test-results))
