#lang racket
;; A control-flow analysis whose store is a table of sets: much of its time is spent in Racket.
;; Size: how many identity functions the program is applied to.
(require redex/reduction-semantics "../harness.rkt")

(define-language Cesk
  (e ::= x v (e e))
  (v ::= (λ x e))
  (κ ::= halt (arg e any) (fun v any))
  (σ ::= any)
  (x ::= variable-not-otherwise-mentioned))

(define (join store address value)
  (hash-update store address (λ (values) (set-add values value)) (set)))

(define-judgment-form Cesk
  #:mode (holds I I O)
  [(where (_ ... any _ ...) ,(set->list (hash-ref (term σ) (term any_address))))
   ---
   (holds σ any_address any)])

(define step
  (reduction-relation
   Cesk
   (--> (x σ κ) (v σ κ) (judgment-holds (holds σ x v)))
   (--> ((e_1 e_2) σ κ) (e_1 ,(join (term σ) (term (after e_1)) (term κ)) (arg e_2 (after e_1))))
   (--> (v σ (arg e any)) (e σ (fun v any)))
   (--> (v σ (fun (λ x e) any)) (e ,(join (term σ) (term x) (term v)) κ)
        (judgment-holds (holds σ any κ)))))

(define (program count)
  (for/fold ([e '((λ t (t t)) (λ f (λ z (f (f z)))))]) ([x (take '(a b c d) count)])
    `(,e (λ ,x ,x))))

(module+ main
  (timed (λ () (explore step `(,(program (size 2)) ,(hash) halt)))))
