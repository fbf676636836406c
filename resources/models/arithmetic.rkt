#lang racket
;; Arithmetic: one set of rules, two strategies.
;; The rules say what a step does; a context says
;; where in a term it may happen.
(require redex/reduction-semantics)
(provide Arithmetic compute any-order left-to-right)

(define-language Arithmetic
  (e ::= v (op e e))
  (op ::= + - * /)
  (v ::= number)
  ;; The hole may be anywhere ...
  (C ::= hole (op C e) (op e C))
  ;; ... or only where all to its left is a value.
  (E ::= hole (op E e) (op v E)))

;; One operation on two numbers. No rule divides by
;; zero, so a term that tries to is stuck.
(define compute
  (reduction-relation
   Arithmetic #:domain e
   (--> (+ v_1 v_2) ,(+ (term v_1) (term v_2))
        "add")
   (--> (- v_1 v_2) ,(- (term v_1) (term v_2))
        "subtract")
   (--> (* v_1 v_2) ,(* (term v_1) (term v_2))
        "multiply")
   (--> (/ v_1 v_2) ,(/ (term v_1) (term v_2))
        (side-condition (not (zero? (term v_2))))
        "divide")))

(define any-order
  (context-closure compute Arithmetic C))

(define left-to-right
  (context-closure compute Arithmetic E))

(module+ main
  (require redex/gui)
  ;; Two redexes make a diamond.
  (traces any-order (term (* (+ 1 2) (- 9 4))))
  ;; Three make a cube, and every path meets again.
  (traces any-order
          (term (+ (* 2 3) (* (+ 1 1) (/ 1 4)))))
  ;; A strategy picks one path through that cube.
  (traces left-to-right
          (term (+ (* 2 3) (* (+ 1 1) (/ 1 4)))))
  ;; Division by zero is stuck, whichever goes first.
  (stepper any-order
           (term (+ (/ 1 (- 2 2)) (* 3 4)))))

(module+ test
  (test-equal (redex-match? Arithmetic e '(+ 1)) #f)
  (test--> compute (term (+ 1 2)) 3)
  (test--> compute (term (- 1 2)) -1)
  (test--> compute (term (/ 2 6)) 1/3)
  (test--> compute (term (/ 1 0)))
  ;; Without a context, nothing inside a term moves.
  (test--> compute (term (* (+ 1 2) 4)))
  (test--> any-order (term (* (+ 1 2) (- 9 4)))
           (term (* 3 (- 9 4)))
           (term (* (+ 1 2) 5)))
  (test--> left-to-right (term (* (+ 1 2) (- 9 4)))
           (term (* 3 (- 9 4))))
  (define-term cube (+ (* 2 3) (* (+ 1 1) (/ 1 4))))
  (test-->> any-order (term cube) 13/2)
  (test-->> left-to-right (term cube) 13/2)
  ;; The strategies get stuck in different places.
  (define-term faulty (+ (/ 1 (- 2 2)) (* 3 4)))
  (test-->> any-order (term faulty)
            (term (+ (/ 1 0) 12)))
  (test-->> left-to-right (term faulty)
            (term (+ (/ 1 0) (* 3 4))))
  (test-results))
