#lang racket
;; Every way to sort a list by swapping neighbours: very little work a step. Size: its length.
(require redex/reduction-semantics "../harness.rkt")

(define-language Lists
  (l ::= (n ...))
  (n ::= natural))

(define swap
  (reduction-relation
   Lists #:domain l
   (--> (n_1 ... n_2 n_3 n_4 ...) (n_1 ... n_3 n_2 n_4 ...)
        (side-condition (> (term n_2) (term n_3))))))

(module+ main
  (timed (λ () (explore swap (range (size 9) 0 -1)))))
