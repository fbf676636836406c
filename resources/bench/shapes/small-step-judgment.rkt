#lang racket
;; Three loops in parallel, stepped by a judgment. Size: the rounds of each loop.
(require redex/reduction-semantics "../harness.rkt")

(define-language While
  (c ::= skip (:= x a) (seq c c) (while a c) (par c c))
  (a ::= integer x (+ a a))
  (s ::= ((x integer) ...))
  (x ::= variable-not-otherwise-mentioned))

(define-judgment-form While
  #:mode (⇓ I I O)
  #:contract (⇓ s a integer)
  [(⇓ s integer integer)]
  [(⇓ (_ ... (x integer) _ ...) x integer)]
  [(⇓ s a_1 integer_1) (⇓ s a_2 integer_2)
   ---
   (⇓ s (+ a_1 a_2) ,(+ (term integer_1) (term integer_2)))])

(define-metafunction While
  update : s x integer -> s
  [(update (any_1 ... (x _) any_2 ...) x integer) (any_1 ... (x integer) any_2 ...)])

(define-judgment-form While
  #:mode (→ I O)
  #:contract (→ (c s) (c s))
  [(⇓ s a integer) --- (→ ((:= x a) s) (skip (update s x integer)))]
  [(→ ((seq skip c) s) (c s))]
  [(→ (c_1 s_1) (c_2 s_2)) --- (→ ((seq c_1 c) s_1) ((seq c_2 c) s_2))]
  [(⇓ s a 0) --- (→ ((while a c) s) (skip s))]
  [(⇓ s a integer) (side-condition ,(not (zero? (term integer))))
   ---
   (→ ((while a c) s) ((seq c (while a c)) s))]
  [(→ ((par skip skip) s) (skip s))]
  [(→ (c_1 s_1) (c_2 s_2)) --- (→ ((par c_1 c) s_1) ((par c_2 c) s_2))]
  [(→ (c_1 s_1) (c_2 s_2)) --- (→ ((par c c_1) s_1) ((par c c_2) s_2))])

(define (count-down x)
  `(while ,x (seq (:= total (+ total ,x)) (:= ,x (+ ,x -1)))))

(module+ main
  (define rounds (size 6))
  (define program `(par ,(count-down 'i) (par ,(count-down 'j) ,(count-down 'k))))
  (timed (λ () (explore → `(,program ((i ,rounds) (j ,rounds) (k ,rounds) (total 0)))))))
