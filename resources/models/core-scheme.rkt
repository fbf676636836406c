#lang racket
;; Core Scheme, with four faults to find and mend.
;; After Casey Klein, "Experience with Randomized
;; Testing in Programming Language Metatheory",
;; sections 2 and 3.
;;
;; The claim: a term is a value, or it has exactly one
;; next step. `flawed` breaks it in four ways, and each
;; relation below it mends one more.
(require redex/reduction-semantics)
(provide Core flawed mended-1 mended-2 mended-3 mended
         one-way/flawed? one-way/1? one-way/2?
         one-way/3? one-way?)

(define-language Core
  (e ::= v x (e e ...) (if0 e e e))
  (v ::= n function)
  (function ::= + (λ (x ...) e))
  (n ::= number)
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (v ... E e ...) (if0 E e e))
  (failure ::= (error string))
  #:binding-forms
  (λ (x ...) e #:refers-to (shadow x ...)))

(define flawed
  (reduction-relation
   Core
   (--> (in-hole E (if0 0 e_then e_else))
        (in-hole E e_then)
        "zero")
   (--> (in-hole E (if0 v e_then e_else))
        (in-hole E e_else)
        "nonzero")
   (--> (in-hole E ((λ (x ...) e) v ...))
        (in-hole E (substitute e [x v] ...))
        "call")
   (--> (in-hole E (+ n_1 n_2))
        (in-hole E ,(+ (term n_1) (term n_2)))
        "sum")
   ;; An error drops its context, and so ends the run.
   (--> (in-hole E (n v ...))
        (error "not a function")
        "bad call")
   (--> (in-hole E (+ n ... function v ...))
        (error "not a number")
        "bad sum")))

;; Fault 1: a free variable is stuck.
(define mended-1
  (extend-reduction-relation
   flawed Core
   (--> (in-hole E x) (error "unbound") "unbound")))

;; Fault 2: the grammar lets + take any number of
;; arguments. A rule replaces the one with its name.
(define mended-2
  (extend-reduction-relation
   mended-1 Core
   (--> (in-hole E (+ n ...))
        (in-hole E ,(apply + (term (n ...))))
        "sum")))

;; Fault 3: "call" raises an exception if it has too
;; few or too many arguments. Ellipses that share a
;; name match equally often; with _!_, they must not.
(define mended-3
  (extend-reduction-relation
   mended-2 Core
   (--> (in-hole E ((λ (x ..._k) e) v ..._k))
        (in-hole E (substitute e [x v] ...))
        "call")
   (--> (in-hole E ((λ (x ..._!_k) e) v ..._!_k))
        (error "wrong number of arguments")
        "bad arity")))

;; Fault 4: 0 is a v, so both if0 rules apply to it.
(define mended
  (extend-reduction-relation
   mended-3 Core
   (--> (in-hole E (if0 v e_then e_else))
        (in-hole E e_else)
        (side-condition (not (eqv? (term v) 0)))
        "nonzero")))

(define ((claim relation) e)
  (or (redex-match? Core v e)
      (= 1 (length
            (apply-reduction-relation relation e)))))

;; The claim about each relation, as a property to test.
(define one-way/flawed? (claim flawed))
(define one-way/1? (claim mended-1))
(define one-way/2? (claim mended-2))
(define one-way/3? (claim mended-3))
(define one-way? (claim mended))

(define-term two-tests (+ (if0 0 1 2) (if0 2 1 0)))
(define-term Ω ((λ (x) (x x)) (λ (y) (y y))))

(module+ main
  (require redex/gui)
  ;; Four terms in a row (the thesis's figure 2).
  (traces mended (term two-tests))
  ;; An endless loop (figure 3).
  (traces mended (term (+ 1 Ω)))
  ;; Fault 4: the same four terms, and a wrong answer.
  (traces flawed (term two-tests))
  ;; Fault 2: a sum of three is stuck. Ask why.
  (traces flawed (term (+ 1 (+ 2 3) 4)))
  ;; A call with two arguments, a step at a time.
  (stepper mended
           (term ((λ (f n) (f (f n)))
                  (λ (k) (+ k k 1))
                  2))))

(module+ test
  (default-language Core)
  (test-equal (redex-match? Core e '(if0 (+ 1 2) 0))
              #f)
  (test--> mended (term two-tests)
           (term (+ 1 (if0 2 1 0))))
  (test--> mended (term (+ 1 (if0 2 1 0)))
           (term (+ 1 0)))
  (test--> mended (term (+ 1 0)) 1)
  (test--> mended (term (+ 1 Ω)) (term (+ 1 Ω)))
  (test-->> flawed (term two-tests) 1 2)

  ;; The thesis's counterexamples, before and after.
  (test-equal (one-way/flawed? 'q) #f)
  (test--> mended-1 'q '(error "unbound"))
  (test-equal (one-way/1? '(+)) #f)
  (test--> mended-2 '(+) 0)
  (test-equal (with-handlers ([exn:fail? (λ (_) 'raises)])
                (one-way/2? '((λ (i) 0))))
              'raises)
  (test--> mended-3 '((λ (i) 0))
           '(error "wrong number of arguments"))
  (test--> mended-3 '(if0 0 m +) 'm '+)
  (test--> mended '(if0 0 m +) 'm)

  (test--> mended '(+ 1 (2 3))
           '(error "not a function"))
  (test--> mended '(+ 1 + +) '(error "not a number"))
  (test-->> mended
            '((λ (f n) (f (f n))) (λ (k) (+ k k 1)) 2)
            11)
  (test-results))
