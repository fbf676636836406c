#lang racket
;; Sums and a conditional, with two bugs.
(require redex)

(define-language Sums
  (e ::= v (+ e e) (if0 e e e))
  (v ::= natural)
  (E ::= hole (+ E e) (if0 E e e)))

(define step
  (reduction-relation
   Sums #:domain e
   (--> (in-hole E (+ v_1 v_2))
        (in-hole E ,(+ (term v_1) (term v_2)))
        "add")
   (--> (in-hole E (if0 0 e_1 e_2))
        (in-hole E e_1)
        "zero")
   (--> (in-hole E (if0 v e_1 e_2))
        (in-hole E e_2)
        "other")))

(module+ test
  (test-->> step (term (+ (+ 1 2) 3)) 6)
  (test-->> step (term (+ (+ 1 2) (+ 3 4))) 10)
  (test-->> step (term (if0 (+ 0 0) 1 2)) 1))
