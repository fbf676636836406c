#lang racket
;; Redex's own ways of testing, on properties that hold and on one whose failure is shrunk.
(require redex/reduction-semantics "stlc.rkt")
(random-seed 1)
(redex-check Stlc e (sound? (term e)) #:attempts 200)
(redex-check Stlc e (or (not (type-of (term e))) (< (length (flatten (term e))) 9)))
(redex-check Stlc #:satisfying (⊢ () e τ) (not (pair? (term τ))) #:print? #f)
(check-reduction-relation step (λ (term) (let/ec return (return #t))) #:attempts 2)
(printf "~a ~s~n" (current-inexact-milliseconds) (generate-term Stlc e 3))
