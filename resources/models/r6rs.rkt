#lang racket
;; The formal semantics of the Revised⁶ Report on Scheme.
;; It is not bundled: this file runs the copy that is
;; installed with Racket.
(require redex/reduction-semantics
         redex/examples/r6rs/r6rs)
(provide reductions program)

(define (program e) (term (store () ,e)))

(define two-sums (program '(+ (+ 1 2) (+ 3 4))))

(define order-matters
  (program '((lambda (n) (- (begin (set! n 10) 1) n)) 0)))

(define escape
  (program '(* 5 (call/cc (lambda (k) (+ 1 (k 10)))))))

(module+ main
  (require redex/gui)
  ;; Either sum may go first: a fork that joins.
  (traces reductions two-sums)
  ;; With an assignment in one argument, it does not.
  (traces reductions order-matters)
  ;; A continuation escapes from a sum.
  (stepper reductions escape))

(module+ test
  (define (results state)
    (for/set ([end (apply-reduction-relation* reductions state)])
      (last end)))
  (test-equal (results two-sums) (set '(values 10)))
  (test-equal (results order-matters)
              (set '(values 1) '(values -9)))
  (test-equal (results escape) (set '(values 50)))
  (test-results))
