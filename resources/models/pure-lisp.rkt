#lang racket
;; Pure LISP, as meant and as implemented. After
;; Andreas Eick and Elfriede Fehr, "Inconsistencies of
;; pure LISP".
;;
;; `static` obeys the λ-calculus. `dynamic` does what
;; EVALQUOTE does: a name means its latest binding. They
;; disagree, though no function is ever an argument.
(require redex/reduction-semantics
         "pure-lisp-stack.rkt")
(provide Lisp Samples static dynamic m-expression
         agree? agree-if-unique?)

;; No binding forms here: under `dynamic`, the name of a
;; bound variable matters.
(define-language Lisp
  (e ::= v x (fn e ...) (cond [e e] ...)
     (with ([x meaning] ...) e))
  (fn ::= base x (λ (x ...) e) (label x fn))
  (base ::= car cdr cons eq atom + * - zero)
  (v ::= a (list v ...))
  (a ::= n string tt ff)
  (n ::= natural)
  (x ::= variable-not-otherwise-mentioned)
  (meaning ::= v fn)
  ;; A `with` is a piece of EVALQUOTE's a-list.
  (E ::= hole (fn v ... E e ...)
     (cond [E e] [e e] ...)
     (with ([x meaning] ...) E)))

;; A sub-grammar to search: one recursive function, with
;; a declaration around it and one inside it.
(define-extended-language Samples Lisp
  (x ::= .... f var)
  (sample ::= ((λ (var) (recursion leaf)) bit))
  (recursion ::= (label f (λ (var) choice)))
  (choice ::= (cond [(zero leaf) leaf] [tt again]))
  (again ::= (f leaf) ((λ (var) (f leaf)) leaf))
  (leaf ::= bit var)
  (bit ::= 0 1)
  (var ::= i j k))

(define-extended-language Scoped Lisp
  #:binding-forms
  (λ (x ...) e #:refers-to (shadow x ...))
  (label x fn #:refers-to x))

(define-metafunction Lisp
  δ : base v ... -> v or #f
  [(δ car (list v _ ...)) v]
  [(δ cdr (list _ v ...)) (list v ...)]
  [(δ cons v_1 (list v ...)) (list v_1 v ...)]
  [(δ eq a a) tt]
  [(δ eq a_1 a_2) ff]
  [(δ atom (list _ _ ...)) ff]
  [(δ atom v) tt]
  [(δ zero n) (δ eq n 0)]
  [(δ + n_1 n_2) ,(+ (term n_1) (term n_2))]
  [(δ * n_1 n_2) ,(* (term n_1) (term n_2))]
  [(δ - n_1 n_2) ,(max 0 (- (term n_1) (term n_2)))]
  [(δ base v ...) #f])

;; What the two semantics have in common.
(define common
  (reduction-relation
   Lisp
   (--> (in-hole E (base v ...))
        (in-hole E v_result)
        (where v_result (δ base v ...))
        "base")
   (--> (in-hole E (cond [tt e] _ ...))
        (in-hole E e)
        "true")
   (--> (in-hole E (cond [ff _] any ...))
        (in-hole E (cond any ...))
        "false")))

;; Substitution settles what a name means once and for all.
(define static
  (extend-reduction-relation
   common Scoped
   (--> (in-hole E ((λ (x ..._k) e) v ..._k))
        (in-hole E (substitute e [x v] ...))
        "β")
   (--> (in-hole E ((label x fn) v ...))
        (in-hole E ((substitute fn x (label x fn))
                    v ...))
        "unfold")))

;; The innermost binding of x around the hole, or #f.
(define-metafunction Lisp
  latest : any x -> meaning or #f
  [(latest (with _ E) x) meaning
   (where meaning (latest E x))]
  [(latest (with (_ ... [x meaning]) E) x) meaning]
  [(latest (with (any ... _) E) x)
   (latest (with (any ...) hole) x)]
  [(latest (cond [E _] _ ...) x) (latest E x)]
  [(latest (fn _ ... E _ ...) x) (latest E x)]
  [(latest _ x) #f])

;; A name is looked up when it is reached, by which time
;; a caller may have bound it again.
(define dynamic
  (extend-reduction-relation
   common Samples
   (--> (in-hole E ((λ (x ..._k) e) v ..._k))
        (in-hole E (with ([x v] ...) e))
        "bind")
   (--> (in-hole E ((label x fn) v ...))
        (in-hole E (with ([x fn]) (fn v ...)))
        "label")
   (--> (in-hole E x)
        (in-hole E v)
        (where v (latest E x))
        "variable")
   (--> (in-hole E (x v ...))
        (in-hole E (fn v ...))
        (where fn (latest E x))
        "function")
   (--> (in-hole E (with _ v))
        (in-hole E v)
        "return")))

;; A form in McCarthy's notation, as the paper prints it.
(define (m-expression form)
  (define (all forms [between "; "])
    (string-join (map m-expression forms) between))
  (define (pairs sign items)
    (string-join (for/list ([item items]) (all item sign))
                 "; "))
  (match form
    [`(list ,vs ...) (~a "(" (all vs " ") ")")]
    [`(λ ,xs ,e)
     (~a "λ[[" (all xs) "]; " (m-expression e) "]")]
    [`(cond ,arms ...) (~a "[" (pairs " → " arms) "]")]
    [`(with ,bindings ,e)
     (~a "{" (pairs " = " bindings) "}\n"
         (m-expression e))]
    [`(,fn ,es ...)
     (~a (m-expression fn) "[" (all es) "]")]
    [atom (~a atom)]))

;; The value of e, or #f if it is stuck or takes too long.
(define (value-of relation e [fuel 60])
  (match (apply-reduction-relation relation e)
    ['() (and (redex-match? Lisp v e) e)]
    [(list next)
     (and (> fuel 0) (value-of relation next (- fuel 1)))]))

;; Properties: e does not get two different values ...
(define (agree? e)
  (define meant (value-of static e))
  (or (not meant)
      (equal? meant (or (value-of dynamic e) meant))))

(define (declared form)
  (match form
    [`(λ ,xs ,e) (append xs (declared e))]
    [`(label ,x ,fn) (cons x (declared fn))]
    [(? list?) (append-map declared form)]
    [_ '()]))

(define (declares-twice? e)
  (and (check-duplicates (declared e)) #t))

;; ... at least if it never declares a name twice.
(define (agree-if-unique? e)
  (or (declares-twice? e) (agree? e)))

;; The paper's program, around a given recursive call.
(define (program again)
  `((λ (x)
      ((label f (λ (z) (cond [(zero z) x] [tt ,again])))
       1))
    0))

(define counterexample (program '((λ (x) (f (- x 1))) 1)))
(define renamed (program '((λ (y) (f (- y 1))) 1)))
(define contracted (program '(f 0)))

(module+ main
  (require redex/gui)
  ;; EVALQUOTE gives 1: f sees its caller's x (fact 2).
  (traces dynamic counterexample #:pp m-expression)
  ;; The λ-calculus gives 0 (fact 1).
  (traces static counterexample #:pp m-expression)
  ;; Rename the inner x, and 1 becomes 0 (theorem 7).
  (traces dynamic renamed #:pp m-expression)
  ;; So it does with one redex contracted (theorem 8).
  (traces dynamic contracted #:pp m-expression)
  ;; A stack of unevaluated arguments gives B, not A.
  (traces stack-by-name (start shadowing))
  ;; Evaluating the arguments first mends that ...
  (traces stack-by-value (start shadowing))
  ;; ... but not this, where an argument is a function.
  (traces stack-by-value (start self-applied)))

(module+ test
  (test-->> static counterexample 0)
  (test-->> dynamic counterexample 1)
  (test-->> static renamed 0)
  (test-->> dynamic renamed 0)
  (test-->> static contracted 0)
  (test-->> dynamic contracted 0)
  (test-equal
   (m-expression contracted)
   (~a "λ[[x]; label[f; λ[[z]; "
       "[zero[z] → x; tt → f[0]]]][1]][0]"))

  (define joined
    '((label join
             (λ (l r)
               (cond [(atom l) r]
                     [tt (cons (car l)
                               (join (cdr l) r))])))
      (list "A" "B") (list "C")))
  (test-->> static joined '(list "A" "B" "C"))
  (test-->> dynamic joined '(list "A" "B" "C"))
  (test--> dynamic '(car "A"))

  ;; The introduction's stack machines.
  (define (outcome machine t)
    (map first (apply-reduction-relation* machine (start t))))
  (test-->> β shadowing 'A)
  (test-equal (outcome stack-by-name shadowing) '(B))
  (test-equal (outcome stack-by-value shadowing) '(A))
  (test-->> β #:equiv same-up-to-names?
            self-applied '(λ y (λ z (y z))))
  (test-equal (outcome stack-by-value self-applied)
              '((λ y (λ y (y y)))))

  ;; Closed samples, with every choice of the inner names.
  (define samples
    (for*/list ([parameter '(i j)]
                [local '(i j k)]
                [result (remove-duplicates `(i ,parameter))]
                [initial '(0 1)]
                [argument `(0 ,local)])
      `((λ (i)
          ((label f (λ (,parameter)
                      (cond [(zero ,parameter) ,result]
                            [tt ((λ (,local) (f ,argument))
                                 ,initial)])))
           1))
        0)))
  (define-values (repeating unique)
    (partition declares-twice? samples))
  (test-equal
   (andmap (redex-match? Samples sample) samples) #t)
  (test-equal
   (findf (negate agree?) repeating)
   '((λ (i)
       ((label f (λ (j) (cond [(zero j) i]
                              [tt ((λ (i) (f 0)) 1)])))
        1))
     0))
  (test-equal (map agree? unique) (make-list 8 #t))
  (test-results))
