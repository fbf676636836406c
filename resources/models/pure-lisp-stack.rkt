#lang racket
;; Two tempting ways to run the λ-calculus on a stack of
;; arguments, in place of substitution. Both are wrong.
;; From the introduction of Eick and Fehr's
;; "Inconsistencies of pure LISP"; see pure-lisp.rkt.
(require redex/reduction-semantics)
(provide Stack β stack-by-name stack-by-value start
         shadowing self-applied same-up-to-names?)

(define-language Stack
  (state ::= (t stack))
  ;; The newest entry is the last.
  (stack ::= ([x t] ...))
  (t ::= x A B (λ x t) (t t))
  (x ::= variable-not-otherwise-mentioned)
  ;; The head of a term, under its outer λs.
  (H ::= spine (λ x H))
  (spine ::= hole (spine t)))

(define (start t) (term (,t ())))

(define-metafunction Stack
  newest : stack x -> t or #f
  [(newest (_ ... [x t]) x) t]
  [(newest (any ... _) x) (newest (any ...) x)]
  [(newest () x) #f])

;; An argument is pushed just as it was written.
(define stack-by-name
  (reduction-relation
   Stack #:domain state
   (--> ((in-hole H ((λ x t) t_arg)) (any ...))
        ((in-hole H t) (any ... [x t_arg]))
        "push")
   (--> ((in-hole H x) stack)
        ((in-hole H t) stack)
        (where t (newest stack x))
        "look up")))

;; An argument is evaluated first, unless it is a λ.
(define stack-by-value
  (extend-reduction-relation
   stack-by-name Stack
   (--> ((in-hole H ((λ x t) t_arg)) (any ...))
        ((in-hole H t)
         (any ... [x (evaluate t_arg (any ...))]))
        "push")))

(define-metafunction Stack
  evaluate : t stack -> t
  [(evaluate (λ x t) stack) (λ x t)]
  [(evaluate x stack)
   ,(or (term (newest stack x)) (term x))]
  [(evaluate t stack)
   t_value
   (where ((t_value _))
          ,(apply-reduction-relation* stack-by-value
                                      (term (t stack))))])

;; What the terms should mean.
(define-extended-language Scoped Stack
  #:binding-forms (λ x t #:refers-to x))

(define β
  (reduction-relation
   Scoped #:domain t
   (--> (in-hole H ((λ x t) t_arg))
        (in-hole H (substitute t x t_arg))
        "β")))

(define (same-up-to-names? a b)
  (alpha-equivalent? Scoped a b))

;; Declares x twice.
(define shadowing
  (term ((λ x ((λ y ((λ x y) B)) x)) A)))

;; Declares no name twice, until it has taken a step.
(define self-applied
  (term ((λ z (z z)) (λ x (λ y (x y))))))
