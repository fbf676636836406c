#lang racket
;; Choice. (amb a b) may become either a or b, so one
;; term can reach a value, get stuck and run for ever.
(require redex/reduction-semantics)
(provide Amb step Ω)

(define-language Amb
  (e ::= v x (e e) (+ e e) (amb e e))
  (v ::= n (λ x e))
  (n ::= natural)
  (x ::= variable-not-otherwise-mentioned)
  ;; Either side of a sum may go first.
  (E ::= hole (E e) (v E) (+ E e) (+ e E))
  #:binding-forms
  (λ x e #:refers-to x))

(define step
  (reduction-relation
   Amb #:domain e
   (--> (in-hole E (amb e_1 e_2))
        (in-hole E e_1)
        "left")
   (--> (in-hole E (amb e_1 e_2))
        (in-hole E e_2)
        "right")
   (--> (in-hole E ((λ x e) v))
        (in-hole E (substitute e x v))
        "β")
   (--> (in-hole E (+ n_1 n_2))
        (in-hole E ,(+ (term n_1) (term n_2)))
        "add")))

;; The smallest term that steps to itself.
(define-term Ω ((λ x (x x)) (λ x (x x))))

(module+ main
  (require redex/gui)
  ;; A fork that joins, a loop and a stuck term.
  (traces step (term (amb (+ (+ 1 2) (+ 3 4))
                          (amb Ω (1 2)))))
  ;; Two dice: four throws, but only three sums.
  (traces step (term (+ (amb 1 2) (amb 1 2))))
  ;; The choice comes before the call: never 3.
  (traces step (term ((λ y (+ y y)) (amb 1 2))))
  ;; Under a λ it is made at each use: 3 is back.
  (stepper step (term ((λ f (+ (f 0) (f 0)))
                       (λ y (amb 1 2))))))

(module+ test
  (default-language Amb)
  (test--> step (term (amb 1 2)) 1 2)
  (test--> step (term (+ (+ 1 2) (+ 3 4)))
           (term (+ 3 (+ 3 4)))
           (term (+ (+ 1 2) 7)))
  (test--> step (term Ω) (term Ω))
  ;; Neither a stuck term nor a λ takes a step.
  (test--> step (term (1 2)))
  (test--> step (term (λ x (amb 1 2))))
  (test-->> step #:cycles-ok
            (term (amb (+ (+ 1 2) (+ 3 4))
                       (amb Ω (1 2))))
            10 (term (1 2)))
  (test-->> step (term (+ (amb 1 2) (amb 1 2)))
            2 3 4)
  (test-->> step (term ((λ y (+ y y)) (amb 1 2)))
            2 4)
  (test-->> step (term ((λ f (+ (f 0) (f 0)))
                        (λ y (amb 1 2))))
            2 3 4)
  ;; The inner x hides the outer one.
  (test-->> step (term (((λ x (λ x x)) 1) 2)) 2)
  (test-results))
