#lang racket
;; Sets as lists, worked on by metafunctions with ambiguous patterns. Size: the number of terms.
(require redex/reduction-semantics "../harness.rkt")

(define-language Λ
  (e ::= x (λ (x ...) e) (e e ...))
  (x ::= variable-not-otherwise-mentioned))

(define-metafunction Λ
  free : e -> (x ...)
  [(free x) (x)]
  [(free (λ (x ...) e)) (minus (free e) (x ...))]
  [(free (e ...)) (∪ (free e) ...)])

(define-metafunction Λ
  ∪ : (x ...) ... -> (x ...)
  [(∪ (x ...)) (x ...)]
  [(∪ () any ...) (∪ any ...)]
  [(∪ (x x_1 ...) (x_2 ... x x_3 ...) any ...) (∪ (x_1 ...) (x_2 ... x x_3 ...) any ...)]
  [(∪ (x x_1 ...) (x_2 ...) any ...) (∪ (x_1 ...) (x x_2 ...) any ...)])

(define-metafunction Λ
  minus : (x ...) (x ...) -> (x ...)
  [(minus any ()) any]
  [(minus (x_1 ... x x_2 ...) (x x_3 ...)) (minus (x_1 ... x_2 ...) (x_3 ...))]
  [(minus any (x x_3 ...)) (minus any (x_3 ...))])

;; Its own generator, so that both sides see the same terms.
(define seed 1)
(define (below n)
  (set! seed (modulo (+ (* seed 1103515245) 12345) (expt 2 31)))
  (modulo (quotient seed 65536) n))

(define (some-name) (string->symbol (format "v~a" (below 20))))

(define (some-term depth)
  (cond [(zero? depth) (some-name)]
        [(zero? (below 3)) `(λ (,(some-name) ,(some-name)) ,(some-term (sub1 depth)))]
        [else (for/list ([_ 3]) (some-term (sub1 depth)))]))

(module+ main
  (define all (for/list ([_ (size 300)]) (some-term 6)))
  (timed (λ () (for/sum ([e all]) (length (term (free ,e)))))))
