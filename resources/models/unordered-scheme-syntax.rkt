#lang racket
;; The grammar of unordered-scheme.rkt, with free
;; variables and substitution.
(require redex/reduction-semantics)
(provide Scheme Scheme/keyword Scheme/repeats
         free-variables needs-location? relocate
         subst subst/careless)

(define-language Scheme
  (p ::= (store (cell ...) e)
     (uncaught v) (unknown string))
  (cell ::= [x v] [x undefined])
  (e ::= v busy)
  (busy ::= x (e e ...) (if e e e) (set! x e)
        (begin e e ...)
        (rec bindings e e ...)
        ;; These appear only as a program runs.
        unspecified (init x e) (receive e v)
        (wind natural v e v) (handlers (v ...) e))
  (v ::= procedure datum)
  (procedure ::= (λ formals e e ...) primitive
             (cont (in-hole E □)))
  ;; A pair is the locations of its two parts.
  (datum ::= n boolean null (pair x x)
         (make-cond string))
  (primitive ::= arithmetic question cons car cdr
             set-car! set-cdr! values call-with-values
             call/cc dynamic-wind raise
             raise-continuable with-exception-handler)
  (arithmetic ::= + - * = <)
  (question ::= null? pair? condition?)
  (rec ::= letrec letrec*)
  (formals ::= (x_!_ ...))
  (bindings ::= ([x_!_ e] ...))
  (n ::= integer)
  (x ::= variable-not-otherwise-mentioned)

  ;; What an expression can end as.
  (result ::= v several unspecified)
  (several ::= (values) (values v v v ...))
  (final ::= (store (cell ...) result)
         (uncaught v) (unknown string))

  ;; The hole enters a call only if all else in it is a
  ;; value. The rule "pick" chooses an order.
  (P ::= (store (cell ...) E))
  (E ::= hole (v ... E v ...) (if E e e) (set! x E)
     (init x E) (begin E e e ...) (receive E v)
     (wind natural v E v) (handlers (v ...) E))
  ;; Places that want exactly one value, and places that
  ;; use whatever they get.
  (Operand ::= (v ... hole v ...) (if hole e e)
           (set! x hole))
  (Single ::= Operand (init x hole))
  (Use ::= Operand (receive hole v))

  ;; The calls of primitives that have a meaning.
  (proper ::= (arithmetic n n) (question _) (cons _ _)
          (car (pair _ _)) (cdr (pair _ _))
          (set-car! (pair _ _) _)
          (set-cdr! (pair _ _) _)
          (values _ ...) (call-with-values _ _)
          (call/cc _) (dynamic-wind _ _ _)
          (raise _) (raise-continuable _)
          (with-exception-handler _ _)))

;; Bug 2: one keyword may be used as a variable.
(define-extended-language Scheme/keyword Scheme
  (x ::= .... make-cond))

;; Bug 3: a λ may repeat a parameter.
(define-extended-language Scheme/repeats Scheme
  (formals ::= (x ...)))

(define variable? (redex-match? Scheme/keyword x))

(define (free-variables form)
  (match form
    [`(λ ,xs ,body ...) (remove* xs (free-variables body))]
    [`(,(or 'letrec 'letrec*) ([,xs ,es] ...) ,body ...)
     (remove* xs (free-variables (append es body)))]
    [`(store ([,xs ,contents] ...) ,e)
     (remove* xs (free-variables (cons e contents)))]
    [`(make-cond ,(? string?)) '()]
    ;; The store has gone, and its locations with it.
    [`(uncaught ,_) '()]
    [(? list?) (append-map free-variables form)]
    [_ (if (variable? form) (list form) '())]))

;; Might x stand where a value could not? It is safe to
;; say yes for an inner variable of the same name.
(define (needs-location? x form)
  (match form
    [`(,(or 'set! 'init) ,y ,e)
     (or (eq? x y) (needs-location? x e))]
    [`(pair ,ys ...) (and (memq x ys) #t)]
    [(? list?) (ormap (curry needs-location? x) form)]
    [_ #f]))

;; Gives the variables xs, wherever they are in the form,
;; names that neither it nor `others` has.
(define (relocate xs form others)
  (define names
    (map cons xs (variables-not-in (list form others) xs)))
  (let rename ([form form])
    (cond [(list? form) (map rename form)]
          [(assq form names) => cdr]
          [else form])))

;; Renames a form's bound variables xs where they would
;; capture a free variable of v.
(define (avoid-capture xs form v)
  (define free (free-variables v))
  (relocate (filter (λ (x) (memq x free)) xs) form v))

;; Bug 4: this knows of no binder but λ. The patterns are
;; loose on purpose, so that it also takes the terms of
;; the two faulty grammars.
(define-metafunction Scheme
  [(subst/careless variable variable any_v) any_v]
  [(subst/careless (name f (λ (variable_!_ ...) _ ...))
                   variable any_v)
   f
   (side-condition
    (memq (term variable) (second (term f))))]
  [(subst/careless (name f (λ (variable_!_ ...) _ ...))
                   variable any_v)
   (λ any_xs (subst/careless any variable any_v) ...)
   (where (λ any_xs any ...)
          ,(avoid-capture (second (term f))
                          (term f) (term any_v)))]
  [(subst/careless (any ...) variable any_v)
   ((subst/careless any variable any_v) ...)]
  [(subst/careless any variable any_v) any])

;; (subst e x v) puts v for each free x in e.
(define-metafunction/extension subst/careless Scheme
  [(subst (name f (rec ([variable_x _] ...) _ ...))
          variable any_v)
   f
   (where (_ ... variable _ ...) (variable_x ...))]
  [(subst (name f (rec ([variable_x _] ...) _ ...))
          variable any_v)
   (rec ([variable_y (subst any_e variable any_v)] ...)
     (subst any variable any_v) ...)
   (where (rec ([variable_y any_e] ...) any ...)
          ,(avoid-capture (term (variable_x ...))
                          (term f) (term any_v)))])
