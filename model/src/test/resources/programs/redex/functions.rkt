#lang racket
;; Metafunctions and judgments: contracts, extension, caching, tracing and derivations.
(require redex/reduction-semantics "lib/show.rkt")

(define-language L (n ::= natural) (e ::= n (+ e e)))
(define-extended-language M L (e ::= .... (neg e)))

(define-metafunction L
  size : e -> n
  [(size n) 1]
  [(size (+ e_1 e_2)) ,(+ (term (size e_1)) (term (size e_2)))])
(define-metafunction/extension size M
  [(size* (neg e)) (size* e)])
(define-metafunction L
  sign : integer -> + or - ∨ 0
  [(sign integer) + (side-condition (> (term integer) 0)) or - (side-condition (< (term integer) 0)) or 0])
(define-metafunction L
  halve : n_in -> n_out
  #:pre ,(even? (term n_in))
  #:post ,(< (term n_out) (term n_in))
  [(halve n) ,(/ (term n) 2)])
(define-metafunction L [(one-of any_1 ... any any_2 ...) any])
(define ticks 0)
(define-metafunction L [(tick any) ,(begin (set! ticks (add1 ticks)) ticks)])

(show
 (term (size* (+ (neg (+ 1 2)) 3)))
 (term (size (neg 1)))
 (term ((sign 2) (sign -2) (sign 0)))
 (term (halve 4)) (term (halve 3)) (term (halve 0))
 (term (one-of 1 1)) (term (one-of 1 2)) (term (one-of))
 (list (in-domain? (size 1)) (in-domain? (size x)) (in-domain? (one-of)))
 (term ((tick a) (tick b) (tick a)))
 (begin (for ([i 70]) (term (tick ,i))) (term ((tick 69) (tick a))))
 (parameterize ([caching-enabled? #f]) (term ((tick a) (tick a))))
 (parameterize ([current-traced-metafunctions '(size)]) (term (size (+ (+ 7 8) 7)))))

(define-judgment-form L
  #:mode (leaf I O)
  #:contract (leaf e n)
  [(leaf n n) here]
  [(leaf e_1 n) --- "left" (leaf (+ e_1 e_2) n)]
  [(leaf e_2 n) --- "right" (leaf (+ e_1 e_2) n)])
(define-extended-judgment-form M leaf
  #:mode (leaf* I O)
  [(leaf* (neg e) n) (leaf* e n)])
(define-overriding-judgment-form L leaf
  #:mode (leftmost I O)
  [(side-condition #f) --- "right" (leftmost e 0)])
(define-judgment-form L
  #:mode (leaves I O)
  [(leaf e n) ... --- (leaves (e ...) (n ...))])
(define-judgment-form L
  #:mode (below I O)
  #:contract (below n_1 n_2)
  #:inv ,(< (term n_2) (term n_1))
  [(below n 3)])
(define-relation L
  small ⊆ e
  [(small n) ,(< (term n) 10)]
  [(small (+ e ...)) (small e) ...])
(define-judgment-form L
  #:contract (alike e e)
  [--- "same" (alike e e)]
  [(alike e_2 e_1) --- "flip" (alike e_1 e_2)]
  [(leaf e n) --- "leaf" (alike e n)])

(define (flipped proof) (derivation '(alike 1 (+ 1 2)) "flip" (list proof)))
(define by-leaf (derivation '(alike (+ 1 2) 1) "leaf" (build-derivations (leaf (+ 1 2) 1))))

(show
 (judgment-holds (leaf (+ 10 (+ 9 10)) n) n)
 (judgment-holds (leaf* (+ (neg 1) 2) n) n)
 (judgment-holds (leftmost (+ (+ 1 2) 3) n) n)
 (judgment-holds (leaves ((+ 1 2) (+ 3 4)) any) any)
 (judgment-holds (leaf x n))
 (judgment-holds (below 5 n) n)
 (judgment-holds (below 2 n) n)
 (build-derivations (leaf (+ 1 1) n))
 (apply-reduction-relation/tag-with-names leaf '(+ 1 2))
 (apply-reduction-relation (reduction-relation L (--> e (n) (judgment-holds (leaf e n)))) '(+ 1 2))
 (term ((small (+ 1 2)) (small (+ 1 20))))
 (judgment-holds alike (flipped by-leaf))
 (judgment-holds alike (flipped (derivation '(alike (+ 1 2) 1) "same" '())))
 (map IO-judgment-form? (list leaf small))
 (let ()
   (define-language Local (t ::= a b))
   (define-metafunction Local [(flip a) (flop a)] [(flip b) a])
   (define-metafunction Local [(flop t) b])
   (term (flip a))))
