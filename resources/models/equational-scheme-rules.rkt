#lang racket
;; The machine of equational-scheme.rkt. Each feature is a
;; relation on just the attributes that it needs.
(require redex/reduction-semantics)
(provide Machine start step equations memory)

(define-language Machine
  (e ::= literal x (e e ...) (lambda (x ...) e)
     (if e e e) (and e e) (or e e)
     (let ([x e] ...) e) (let* ([x e] ...) e)
     (letrec ([x e] ...) e) (define x e) (set! x e)
     (begin e e ...) (while e e) (delay e)
     ;; eval is the paper's unquote, a name that in a
     ;; Redex term would escape to Racket.
     (quote e) (eval e))
  (literal ::= integer boolean nil primitive)
  (primitive ::= op not list cons car cdr null?
             make-vector vector-ref vector-set!
             vector-length display force call/cc)
  (op ::= + - * quotient remainder = < <= >=)
  (x ::= variable-not-otherwise-mentioned)

  (v ::= literal (pair v v) (vector l natural)
     (closure (x ...) e env) (kon K) (frozen e)
     (promise l) (delayed e env) (forced v))
  (l ::= natural)
  (env ::= ([x l] ...))

  ;; A continuation is a chain of things to do. A value
  ;; at its front is handed to the item behind it.
  (K ::= stop (item -> K))
  (item ::= v (e @ env) (args (v ...) (e ...) env)
        (apply v v ...) (read l) (write l) ignore
        (choose e e env) (thaw env) (forcing l) (memo l))

  ;; k: the continuation      m: the store, a hash
  ;; n: the next free location
  ;; d: top-level names       o: the output, as a list
  (state ::= ((k K) (m any) (n l) (d env) (o v)))
  (Control ::= ((k hole) _ ...)))

(define (start e)
  (term ((k ((,e @ ()) -> stop))
         (m ,(hash)) (n 1) (d ()) (o nil))))

;; Features that need k alone, as relations on K.

(define-metafunction Machine
  [(locate x env) ,(assq (term x) (term env))])

(define basics
  (reduction-relation
   Machine
   (--> ((literal @ _) -> K) (literal -> K) "literal")
   (--> ((x @ env) -> K) ((read l) -> K)
        (where (_ l) (locate x env))
        "name")
   (--> (((lambda (x ...) e) @ env) -> K)
        ((closure (x ...) e env) -> K)
        "lambda")
   (--> (((e_f e ...) @ env) -> K)
        ((e_f @ env) -> ((args () (e ...) env) -> K))
        "operator")
   (--> (v -> ((args (v_0 ...) (e_1 e ...) env) -> K))
        ((e_1 @ env) -> ((args (v_0 ... v) (e ...) env) -> K))
        "operand")
   (--> (v -> ((args (v_0 ...) () _) -> K))
        ((apply v_0 ... v) -> K)
        "apply")))

(define operations
  (hasheq '+ + '- - '* * '= = '< < '<= <= '>= >=
          'quotient quotient 'remainder remainder))

(define arithmetic
  (reduction-relation
   Machine
   (--> ((apply op integer_1 integer_2) -> K)
        (,((hash-ref operations (term op))
           (term integer_1) (term integer_2))
         -> K)
        (side-condition
         (not (and (memq (term op) '(quotient remainder))
                   (zero? (term integer_2)))))
        "arithmetic")))

(define booleans
  (reduction-relation
   Machine
   (--> (((if e e_1 e_2) @ env) -> K)
        ((e @ env) -> ((choose e_1 e_2 env) -> K))
        "if")
   (--> (#t -> ((choose e _ env) -> K)) ((e @ env) -> K)
        "then")
   (--> (#f -> ((choose _ e env) -> K)) ((e @ env) -> K)
        "else")
   (--> (((and e_1 e_2) @ env) -> K)
        (((if e_1 e_2 #f) @ env) -> K)
        "and")
   (--> (((or e_1 e_2) @ env) -> K)
        (((if e_1 #t e_2) @ env) -> K)
        "or")
   (--> ((apply not boolean) -> K)
        (,(not (term boolean)) -> K)
        "not")))

(define lets
  (reduction-relation
   Machine
   (--> (((let ([x e_x] ...) e) @ env) -> K)
        ((((lambda (x ...) e) e_x ...) @ env) -> K)
        "let")
   (--> (((let* (any_1 any ...) e) @ env) -> K)
        (((let (any_1) (let* (any ...) e)) @ env) -> K)
        "let*")
   (--> (((let* () e) @ env) -> K) ((e @ env) -> K)
        "end let*")))

;; As in the paper, an assignment's value is 1.
(define blocks
  (reduction-relation
   Machine
   (--> (((set! x e) @ env) -> K)
        ((e @ env) -> ((write l) -> (1 -> K)))
        (where (_ l) (locate x env))
        "set!")
   (--> (((begin e_1 e_2 e ...) @ env) -> K)
        ((e_1 @ env)
         -> (ignore -> (((begin e_2 e ...) @ env) -> K)))
        "begin")
   (--> (((begin e) @ env) -> K) ((e @ env) -> K) "last")
   (--> (v -> (ignore -> K)) K "ignore")
   (--> (((while e_1 e_2) @ env) -> K)
        (((if e_1 (begin e_2 (while e_1 e_2)) nil) @ env)
         -> K)
        "while")))

(define lists
  (reduction-relation
   Machine
   (--> ((apply list v ...) -> K)
        (,(foldr (λ (a d) (term (pair ,a ,d)))
                 'nil (term (v ...)))
         -> K)
        "list")
   (--> ((apply cons v_1 v_2) -> K) ((pair v_1 v_2) -> K)
        "cons")
   (--> ((apply car (pair v _)) -> K) (v -> K) "car")
   (--> ((apply cdr (pair _ v)) -> K) (v -> K) "cdr")
   (--> ((apply null? v) -> K) (,(eq? (term v) 'nil) -> K)
        "null?")))

(define-metafunction Machine
  [(element (vector l natural_size) natural)
   ,(and (< (term natural) (term natural_size))
         (+ (term l) (term natural)))]
  [(element _ _) #f])

(define vectors
  (reduction-relation
   Machine
   (--> ((apply vector-length (vector _ natural)) -> K)
        (natural -> K)
        "vector-length")
   (--> ((apply vector-ref v v_i) -> K) ((read l) -> K)
        (where l (element v v_i))
        "vector-ref")
   (--> ((apply vector-set! v v_i v_new) -> K)
        (v_new -> ((write l) -> (1 -> K)))
        (where l (element v v_i))
        "vector-set!")))

(define quotation
  (reduction-relation
   Machine
   (--> (((quote e) @ _) -> K) ((frozen e) -> K) "quote")
   (--> (((eval e) @ env) -> K)
        ((e @ env) -> ((thaw env) -> K))
        "eval")
   (--> ((frozen e) -> ((thaw env) -> K)) ((e @ env) -> K)
        "thaw")
   (--> (v -> ((thaw _) -> K)) (v -> K)
        (where #f ,(redex-match? Machine (frozen _) (term v)))
        "not frozen")))

;; A promise is a location, overwritten when first forced.
(define promises
  (reduction-relation
   Machine
   (--> ((apply force (promise l)) -> K)
        ((read l) -> ((forcing l) -> K))
        "force")
   (--> ((delayed e env) -> ((forcing l) -> K))
        ((e @ env) -> ((memo l) -> K))
        "first force")
   (--> (v -> ((memo l) -> K))
        ((forced v) -> ((write l) -> (v -> K)))
        "remember")
   (--> ((forced v) -> ((forcing _) -> K)) (v -> K)
        "recall")))

(define continuations
  (reduction-relation
   Machine
   (--> ((apply call/cc v) -> K) ((apply v (kon K)) -> K)
        "call/cc")
   (--> ((apply (kon K) v) -> _) (v -> K) "throw")))

;; Features that need more. `any ...` is the rest of the state.

(define memory
  (reduction-relation
   Machine
   (--> ((k ((read l) -> K)) (m any_m) any ...)
        ((k (v -> K)) (m any_m) any ...)
        (where v ,(hash-ref (term any_m) (term l) 'ignore))
        "read")
   (--> ((k (v -> ((write l) -> K))) (m any_m) any ...)
        ((k K) (m ,(hash-set (term any_m) (term l) (term v)))
               any ...)
        "write")))

;; As many locations as there are items, from l on, and
;; then the next free one.
(define-metafunction Machine
  [(allocate l (any ...))
   ,(range (term l) (+ (term l) (length (term (any ...))) 1))])

(define-metafunction Machine
  [(stored any_m (l ...) (v ...))
   ,(for/fold ([m (term any_m)])
              ([l (term (l ...))] [v (term (v ...))])
      (hash-set m l v))])

(define allocation
  (reduction-relation
   Machine
   (--> ((k ((apply (closure (x ..._k) e (any_b ...)) v ..._k)
             -> K))
         (m any_m) (n l_0) any ...)
        ((k ((e @ ([x l] ... any_b ...)) -> K))
         (m (stored any_m (l ...) (v ...))) (n l_1) any ...)
        (where (l ... l_1) (allocate l_0 (x ...)))
        "call")
   (--> ((k (((letrec ([x e_x] ...) e) @ (any_b ...)) -> K))
         any_m (n l_0) any ...)
        ((k (((begin (set! x e_x) ... e)
              @ ([x l] ... any_b ...))
             -> K))
         any_m (n l_1) any ...)
        (where (l ... l_1) (allocate l_0 (x ...)))
        "letrec")
   (--> ((k ((apply make-vector natural v_fill) -> K))
         (m any_m) (n l_0) any ...)
        ((k ((vector l_0 natural) -> K))
         (m (stored any_m (l ...) (v ...))) (n l_1) any ...)
        (where (v ...)
               ,(make-list (term natural) (term v_fill)))
        (where (l ... l_1) (allocate l_0 (v ...)))
        "make-vector")
   (--> ((k (((delay e) @ env) -> K)) (m any_m) (n l) any ...)
        ((k ((promise l) -> K))
         (m (stored any_m (l) ((delayed e env))))
         (n ,(+ (term l) 1)) any ...)
        "delay")))

;; A name that env lacks is looked for in d.
(define top-level
  (reduction-relation
   Machine
   (--> ((k ((x @ env) -> K)) any_m any_n (d env_d) any_o)
        ((k ((read l) -> K)) any_m any_n (d env_d) any_o)
        (where #f (locate x env))
        (where (_ l) (locate x env_d))
        "top-level name")
   (--> ((k (((set! x e) @ env) -> K))
         any_m any_n (d env_d) any_o)
        ((k ((e @ env) -> ((write l) -> (1 -> K))))
         any_m any_n (d env_d) any_o)
        (where #f (locate x env))
        (where (_ l) (locate x env_d))
        "top-level set!")
   (--> ((k (((define x e) @ ()) -> K))
         any_m any_n (d env_d) any_o)
        ((k (((set! x e) @ ()) -> K))
         any_m any_n (d env_d) any_o)
        (where (_ l) (locate x env_d))
        "redefine")
   (--> ((k (((define x e) @ ()) -> K))
         any_m (n l) (d (any_b ...)) any_o)
        ((k (((set! x e) @ ()) -> K))
         any_m (n ,(+ (term l) 1)) (d ([x l] any_b ...)) any_o)
        (where #f (locate x (any_b ...)))
        "define")))

;; The newest output comes first.
(define output
  (reduction-relation
   Machine
   (--> ((k ((apply display v) -> K)) any ... (o v_o))
        ((k (1 -> K)) any ... (o (pair v v_o)))
        "display")))

;; Every step that neither reads nor writes the store.
(define equations
  (union-reduction-relations
   (context-closure
    (union-reduction-relations
     basics arithmetic booleans lets blocks lists vectors
     quotation promises continuations)
    Machine Control)
   allocation top-level output))

(define step (union-reduction-relations equations memory))
