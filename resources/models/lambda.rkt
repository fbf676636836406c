#lang racket
;; The untyped λ-calculus under three strategies:
;; any redex, the leftmost outermost, and by value.
(require redex/reduction-semantics)
(provide Λ full-β normal-order call-by-value
         I K S Ω Y plus times numeral)

(define-language Λ
  (e ::= x (λ x e) (e e))
  (x ::= variable-not-otherwise-mentioned)
  ;; Full β: the hole may be anywhere.
  (C ::= hole (λ x C) (C e) (e C))
  ;; Normal order: all to its left is normal, and no
  ;; redex surrounds it. An A does not start with λ.
  (normal ::= neutral (λ x normal))
  (neutral ::= x (neutral normal))
  (N ::= A (λ x N))
  (A ::= hole (A e) (neutral N))
  ;; By value: left to right, and never under a λ.
  (function ::= (λ x e))
  (E ::= hole (E e) (function E))
  #:binding-forms
  (λ x e #:refers-to x))

;; substitute renames bound variables where it must.
(define β
  (reduction-relation
   Λ
   (--> ((λ x e_body) e_arg)
        (substitute e_body x e_arg)
        "β")))

(define full-β (context-closure β Λ C))

(define normal-order (context-closure β Λ N))

(define call-by-value
  (reduction-relation
   Λ
   (--> (in-hole E ((λ x e) function))
        (in-hole E (substitute e x function))
        "βv")))

(define-term I (λ x x))
(define-term K (λ x (λ y x)))
(define-term S (λ f (λ g (λ x ((f x) (g x))))))
(define-term Ω ((λ x (x x)) (λ x (x x))))
(define-term Y
  (λ f ((λ x (f (x x))) (λ x (f (x x))))))

;; Church's numeral n applies a function n times.
(define (numeral n)
  (define body
    (for/fold ([body 'z]) ([_ (in-range n)])
      (term (s ,body))))
  (term (λ s (λ z ,body))))

(define-term plus
  (λ m (λ n (λ s (λ z ((m s) ((n s) z)))))))
(define-term times
  (λ m (λ n (λ s (m (n s))))))

(module+ main
  (require redex/gui)
  ;; Paths part and meet again: Church and Rosser.
  (traces full-β (term ((λ x (x x)) (I (λ y y)))))
  ;; Full β may drop Ω, or run it for ever.
  (traces full-β (term ((K I) Ω)))
  ;; Normal order finds a normal form if there is one.
  (traces normal-order (term ((K I) Ω)))
  ;; Call by value insists on Ω, and never ends.
  (traces call-by-value (term ((K I) Ω)))
  ;; Every way to work out 2 × 2.
  (traces full-β
          (term ((times ,(numeral 2)) ,(numeral 2))))
  ;; 2 + 3, a step at a time.
  (stepper normal-order
           (term ((plus ,(numeral 2)) ,(numeral 3)))))

(module+ test
  ;; Compare terms up to the names of bound variables.
  (default-language Λ)
  (test--> full-β (term Ω) (term Ω))
  (test--> full-β (term (λ z (I z))) (term I))
  (test--> call-by-value (term (λ z (I z))))
  ;; The free y is not captured.
  (test--> full-β (term (K y)) (term (λ z y)))
  (test--> full-β (term ((λ x (x x)) (I y)))
           (term ((I y) (I y)))
           (term ((λ x (x x)) y)))
  (test--> normal-order (term ((λ x (x x)) (I y)))
           (term ((I y) (I y))))
  (test--> normal-order (term ((f (I a)) (I b)))
           (term ((f a) (I b))))
  (test-->> full-β #:cycles-ok (term ((K I) Ω))
            (term I))
  (test-->> normal-order (term ((K I) Ω)) (term I))
  (test-->> call-by-value #:cycles-ok
            (term ((K I) Ω)))
  (test-->> normal-order (term ((S K) K)) (term I))
  (test-->> normal-order (term (Y (K I))) (term I))
  (test-->> normal-order
            (term ((plus ,(numeral 2)) ,(numeral 3)))
            (numeral 5))
  (test-->> full-β
            (term ((times ,(numeral 2)) ,(numeral 2)))
            (numeral 4))
  (test-results))
