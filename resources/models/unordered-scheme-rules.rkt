#lang racket
;; The rules of unordered-scheme.rkt, a feature at a time.
(require redex/reduction-semantics
         "unordered-scheme-syntax.rkt")
(provide calls forms data multiple-values exceptions
         continuations)

(define-metafunction Scheme
  [(fail string) (raise (make-cond string))])

(define calls
  (reduction-relation
   Scheme
   ;; Of two or more unfinished parts of a call, any may
   ;; go first. It is lifted out, and runs to its end.
   (--> (in-hole P (e_1 ... busy e_2 ...))
        (in-hole P ((λ (t) (e_1 ... t e_2 ...)) busy))
        (where (v ... busy_2 _ ...) (e_1 ... e_2 ...))
        (fresh t)
        "pick")
   ;; Arguments are passed one at a time: by substitution,
   ;; or through the store if the body assigns to them.
   (--> (in-hole P ((λ (x x_r ..._k) e ...) v v_r ..._k))
        (in-hole P ((subst (λ (x_r ...) e ...) x v)
                    v_r ...))
        (where #f ,(needs-location? (term x) (term (e ...))))
        "substitute")
   (--> (store (cell ...)
          (in-hole E ((λ (x x_r ..._k) e ...) v v_r ..._k)))
        (store (cell ... [any_x v])
          (in-hole E (any_rest v_r ...)))
        (where #t ,(needs-location? (term x) (term (e ...))))
        (where (any_x any_rest)
               ,(relocate (term (x))
                          (term (x (λ (x_r ...) e ...)))
                          (term (cell ... E v v_r ...))))
        "allocate")
   (--> (in-hole P ((λ () e ...)))
        (in-hole P (begin e ...))
        "enter")
   (--> (in-hole P ((λ (x ..._!_k) e ...) v ..._!_k))
        (in-hole P (fail "wrong number of arguments"))
        "bad arity")
   (--> (in-hole P (datum v ...))
        (in-hole P (fail "not a procedure"))
        "bad call")
   (--> (in-hole P (primitive v ...))
        (in-hole P (fail "bad arguments"))
        (where #f ,(redex-match? Scheme proper
                                 (term (primitive v ...))))
        "bad arguments")))

;; Fills the locations of a letrec. A letrec* goes in
;; order; a letrec first evaluates all, in any order.
(define-metafunction Scheme
  [(fill letrec* ([any_x any_e] ...) any ...)
   (begin (init any_x any_e) ... any ...)]
  [(fill letrec ([any_x any_e] ...) any ...)
   ((λ (x_t ...) (init any_x x_t) ... any ...) any_e ...)
   (where (x_t ...)
          ,(variables-not-in
            (term (any_x ... any ...))
            (map (const 't) (term (any_x ...)))))])

(define forms
  (reduction-relation
   Scheme
   (--> (in-hole P (if v e_1 e_2))
        (in-hole P ,(if (term v) (term e_1) (term e_2)))
        "if")
   (--> (in-hole P (begin result e_1 e_2 ...))
        (in-hole P (begin e_1 e_2 ...))
        "next")
   (--> (in-hole P (begin e)) (in-hole P e) "last")
   (--> (store (cell ...)
          (in-hole E (rec ([x e_x] ...) e ...)))
        (store (cell ... [any_x undefined] ...)
          (in-hole E (fill rec ([any_x any_e] ...) any ...)))
        (where (([any_x any_e] ...) any ...)
               ,(relocate (term (x ...))
                          (term (([x e_x] ...) e ...))
                          (term (cell ... E))))
        "letrec")
   (--> (store (any_1 ... [x _] any_2 ...)
          (in-hole E (init x v)))
        (store (any_1 ... [x v] any_2 ...)
          (in-hole E unspecified))
        "initialise")
   (--> (store (any_1 ... [x _] any_2 ...)
          (in-hole E (set! x v)))
        (store (any_1 ... [x v] any_2 ...)
          (in-hole E unspecified))
        "set!")
   (--> (store (name cells (_ ... [x v] _ ...)) (in-hole E x))
        (store cells (in-hole E v))
        "variable")
   (--> (store (name cells (_ ... [x undefined] _ ...))
          (in-hole E x))
        (store cells (in-hole E (fail "not yet defined")))
        "too early")
   ;; The report does not say what an assignment returns.
   (--> (in-hole P (in-hole Use unspecified))
        (unknown "an unspecified value was used")
        "unspecified")))

(define-metafunction Scheme
  [(δ + n_1 n_2) ,(+ (term n_1) (term n_2))]
  [(δ - n_1 n_2) ,(- (term n_1) (term n_2))]
  [(δ * n_1 n_2) ,(* (term n_1) (term n_2))]
  [(δ = n_1 n_2) ,(= (term n_1) (term n_2))]
  [(δ < n_1 n_2) ,(< (term n_1) (term n_2))]
  [(δ null? null) #t]
  [(δ pair? (pair _ _)) #t]
  [(δ condition? (make-cond _)) #t]
  [(δ question _) #f])

(define data
  (reduction-relation
   Scheme
   (--> (in-hole P (arithmetic n_1 n_2))
        (in-hole P (δ arithmetic n_1 n_2))
        "arithmetic")
   (--> (in-hole P (question v))
        (in-hole P (δ question v))
        "test")
   (--> (store (cell ...) (in-hole E (cons v_1 v_2)))
        (store (cell ... [a v_1] [d v_2])
          (in-hole E (pair a d)))
        (fresh a d)
        "cons")
   (--> (in-hole P (car (pair x _))) (in-hole P x) "car")
   (--> (in-hole P (cdr (pair _ x))) (in-hole P x) "cdr")
   (--> (in-hole P (set-car! (pair x _) v))
        (in-hole P (set! x v))
        "set-car!")
   (--> (in-hole P (set-cdr! (pair _ x) v))
        (in-hole P (set! x v))
        "set-cdr!")))

(define multiple-values
  (reduction-relation
   Scheme
   (--> (in-hole P (values v)) (in-hole P v) "one value")
   (--> (in-hole P (call-with-values v_make v_use))
        (in-hole P (receive (v_make) v_use))
        "produce")
   (--> (in-hole P (receive v v_use))
        (in-hole P (v_use v))
        "consume one")
   (--> (in-hole P (receive (name all several) v_use))
        (in-hole P (v_use ,@(rest (term all))))
        "consume")
   (--> (in-hole P (in-hole Single several))
        (unknown "one value was expected")
        "not one value")))

;; The handlers in force at the hole, the current one
;; first, given those that are in force around it.
(define-metafunction Scheme
  [(in-force hole any) any]
  [(in-force (handlers any any_E) _) (in-force any_E any)]
  [(in-force (_ ... any_E _ ...) any)
   (in-force any_E any)
   (side-condition (has-hole? (term any_E)))])

(define (has-hole? form)
  (and (member (term hole) (flatten form)) #t))

(define exceptions
  (reduction-relation
   Scheme
   (--> (in-hole P (with-exception-handler v_h v_body))
        (in-hole P (handlers (v_h v ...) (v_body)))
        (where (v ...) (in-force P ()))
        "install")
   (--> (in-hole P (handlers _ result))
        (in-hole P result)
        "uninstall")
   ;; A handler runs where the exception was raised, with
   ;; the handler outside it in force.
   (--> (in-hole P (raise-continuable v_exn))
        (in-hole P (handlers (v ...) (v_h v_exn)))
        (where (v_h v ...) (in-force P ()))
        "raise-continuable")
   (--> (in-hole P (raise v_exn))
        (in-hole P (handlers (v ...)
                     (begin (v_h v_exn)
                            (fail "handler returned"))))
        (where (v_h v ...) (in-force P ()))
        "raise")
   (--> (in-hole P (primitive v))
        (uncaught v)
        (side-condition
         (memq (term primitive) '(raise raise-continuable)))
        (where () (in-force P ()))
        "uncaught")))

;; The labels of the winds around the hole, outermost first.
(define-metafunction Scheme
  [(winds hole) ()]
  [(winds (wind natural _ any_E _))
   (natural ,@(term (winds any_E)))]
  [(winds (_ ... any_E _ ...))
   (winds any_E)
   (side-condition (has-hole? (term any_E)))])

(define (unused-label form)
  (+ 1 (apply max 0 (filter exact-integer? (flatten form)))))

;; A jump leaves one wind at a time, until it is in none
;; that its target is not in. Then it enters the others.
(define continuations
  (reduction-relation
   Scheme
   (--> (store any (in-hole E (call/cc v)))
        (store any (in-hole E (v (cont (in-hole E □)))))
        "call/cc")
   (--> (name p (in-hole P (dynamic-wind v_in v v_out)))
        (in-hole P (begin (v_in)
                          (wind natural v_in (v) v_out)))
        (where natural ,(unused-label (term p)))
        "wind")
   (--> (in-hole P (wind _ _ result v_out))
        (in-hole P (begin (v_out) result))
        "end wind")
   (--> (in-hole P (wind natural _
                     (in-hole E ((name k (cont any)) v ...))
                     v_out))
        (in-hole P (begin (v_out) (k v ...)))
        (where () (winds E))
        (where (in-hole E_k □) any)
        (where #f ,(list-prefix?
                    (term (,@(term (winds P)) natural))
                    (term (winds E_k))))
        "unwind")
   (--> (store any_cells
          (in-hole E ((name k (cont any)) v ...)))
        (store any_cells
          (in-hole E_k (begin (v_in)
                              (wind natural v_in
                                    (k v ...) v_out))))
        (where (in-hole E_k (wind natural v_in
                                  (in-hole E_in □) v_out))
               any)
        (where (any_same any_same) ((winds E) (winds E_k)))
        "rewind")
   (--> (store any_cells
          (in-hole E ((cont (in-hole E_k □)) v ...)))
        (store any_cells (in-hole E_k (values v ...)))
        (where (any_same any_same) ((winds E) (winds E_k)))
        "jump")))
