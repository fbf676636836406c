#lang racket
;; The arguments of member as a Redex grammar, and the enumerations that are timed on it.
(require redex/reduction-semantics "harness.rkt")
(provide Trees time-indices)

(define-language Trees
  (arguments ::= (tree tree))
  (tree ::= A B C (tree tree)))

;; Times the terms at so many indices from the first on. The two enumerations differ in order,
;; so what they must agree on is that all are distinct and in the grammar.
(define (time-indices term-at)
  (match-define (vector (app string->number first) (app string->number count))
    (current-command-line-arguments))
  (define terms (make-vector count))
  (term-at 0)
  (timed (λ () (for ([i (in-range count)]) (vector-set! terms i (term-at (+ first i)))) count))
  (define all (vector->list terms))
  (writeln (list (set-count (list->set all)) (andmap (λ (t) (redex-match? Trees arguments t)) all))))
