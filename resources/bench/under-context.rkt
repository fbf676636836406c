#lang racket
;; Three thousand steps of a loop, all under one evaluation context. Size: the context's depth.
(require redex/reduction-semantics "harness.rkt" "deep-context.rkt")

(define (buried depth)
  (for/fold ([t '((λ (f) (f f)) (λ (f) (f f)))]) ([i (in-range depth)])
    `(+ ,i ,t)))

(define (depth-of t)
  (match t
    [`(+ ,_ ,inner) (add1 (depth-of inner))]
    [_ 0]))

(module+ main
  (define steps 3000)
  (define start (buried (size 1000)))
  (timed (λ ()
           (for/fold ([t start] #:result (list steps (depth-of t))) ([_ (in-range steps)])
             (first (apply-reduction-relation step t))))))
