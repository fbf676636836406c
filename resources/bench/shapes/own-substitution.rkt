#lang racket
;; Substitution as a metafunction, and rules under a shortcut. Size: n in fib(n).
(require redex/reduction-semantics "../harness.rkt")

(define-language Cbv
  (e ::= v x (e e) (op e ...) (if0 e e e))
  (v ::= integer (λ x e))
  (op ::= + -)
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (E e) (v E) (op v ... E e ...) (if0 E e e)))

(define-metafunction Cbv
  subst : x e e -> e
  [(subst x e x) e]
  [(subst x e (λ x e_body)) (λ x e_body)]
  [(subst x e (λ x_old e_body))
   (λ x_new (subst x e (subst x_old x_new e_body)))
   (where x_new ,(variable-not-in (term (x e e_body)) (term x_old)))]
  [(subst x e (e_1 e_2)) ((subst x e e_1) (subst x e e_2))]
  [(subst x e (any_form e_1 ...)) (any_form (subst x e e_1) ...)]
  [(subst x e any) any])

(define step
  (reduction-relation
   Cbv #:domain e
   (==> ((λ x e) v) (subst x v e))
   (==> (+ integer ...) ,(apply + (term (integer ...))))
   (==> (- integer ...) ,(apply - (term (integer ...))))
   (==> (if0 integer e_1 e_2) ,(if (zero? (term integer)) (term e_1) (term e_2)))
   with
   [(--> (in-hole E a) (in-hole E b)) (==> a b)]))

(define (fib n)
  (define half '(λ x (f (λ y ((x x) y)))))
  `(((λ f (,half ,half))
     (λ fib (λ k (if0 k 0 (if0 (- k 1) 1 (+ (fib (- k 1)) (fib (- k 2))))))))
    ,n))

(module+ main
  (timed (λ () (apply-reduction-relation* step (fib (size 14))))))
