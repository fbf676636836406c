#lang racket
;; Subtyping between all pairs of small types: premises under ellipses. Size: the number of types.
(require redex/reduction-semantics "../harness.rkt")

(define-language Types
  (τ ::= top int (τ → τ) (record (l τ) ...))
  (l ::= variable-not-otherwise-mentioned))

(define-judgment-form Types
  #:mode (field I I O)
  [(field (record _ ... (l τ) _ ...) l τ)])

(define-judgment-form Types
  #:mode (<: I I)
  #:contract (<: τ τ)
  [(<: τ top)]
  [(<: int int)]
  [(<: τ_3 τ_1) (<: τ_2 τ_4) --- (<: (τ_1 → τ_2) (τ_3 → τ_4))]
  [(field τ_sub l τ_1) ... (<: τ_1 τ_2) ...
   ---
   (<: (name τ_sub (record (l_!_ _) ...)) (record (l τ_2) ...))])

(define (types depth)
  (if (zero? depth)
      '(top int)
      (let ([smaller (types (sub1 depth))])
        (append smaller
                (for/list ([a smaller]) `(record (q ,a)))
                (for*/list ([a smaller] [b smaller] [τ `((,a → ,b) (record (p ,a) (q ,b)))]) τ)))))

(module+ main
  (define all (take (types 3) (size 600)))
  (timed (λ () (for*/sum ([a all] [b all]) (if (judgment-holds (<: ,a ,b)) 1 0)))))
