#lang racket
;; Binding forms. Fresh names are numbered by first appearance, since Redex also spends numbers on
;; matches that fail.
(require redex/reduction-semantics redex/tut-subst racket/dict "lib/show.rkt")

(define-language L
  (e ::= x natural (e e ...) (λ (x ...) e) (let* ([x e] ...) e) (letrec ([x e] ...) e)
     (let-values ([(x ...) e] ...) e) (case e [p e] ...) (steps c e))
  (p ::= x (list p ...))
  (c ::= () (step x e c))
  (x ::= variable-not-otherwise-mentioned)
  #:binding-forms
  (λ (x ...) e #:refers-to (shadow x ...))
  (let* ([x e] #:...bind (all x (shadow all x))) e_body #:refers-to all)
  (letrec ([x e_x] ...) #:refers-to (shadow x ...) e #:refers-to (shadow x ...))
  (let-values ([(x ...) e_x] ...) e #:refers-to (shadow (shadow x ...) ...))
  (case e_0 [p e #:refers-to p] ...)
  (list p ...) #:exports (shadow p ...)
  (steps c e #:refers-to c)
  (step x e c #:refers-to x) #:exports (shadow c x))

(define (tidy datum)
  (define seen (make-hash))
  (let walk ([d datum])
    (match (and (symbol? d) (regexp-match #rx"^(.*)«[0-9]+»$" (symbol->string d)))
      [(list _ stem) (hash-ref! seen d (λ () (format "~a.~a" stem (hash-count seen))))]
      [#f (if (list? d) (map walk d) d)])))

(define-syntax-rule (replace t) (tidy (term (substitute t a (b c)) #:lang L)))
(define-metafunction L [(same e e) #t] [(same any_1 any_2) #f])
(define-metafunction L [(parameter (λ (x) e)) x])
(define (variable? s) (and (symbol? s) (not (eq? s 'λ))))

(show
 (replace (a (λ (a) a) (λ (b b) (a b))))
 (replace (let* ([b a] [a b] [b a]) (a b)))
 (replace (letrec ([b (a c)] [c b]) (a b c)))
 (replace (let-values ([(b) a] [(c a) b]) (a b c)))
 (replace (case a [(list a (list b)) (a b)] [c (a c)]))
 (replace (steps (step b a (step a (a b) ())) (a b)))
 (replace (list a b))
 (tidy (term (substitute (a b (λ (c) a)) [a b] [b a]) #:lang L))
 (tidy (matches L (λ (x) e) (λ (a) (a (λ (a) a) (λ (b) a)))))
 (tidy (matches L (case e_0 [(list p ...) e]) (case a [(list a b) (a b)])))
 (tidy (matches L (steps c e) (steps (step a a (step b a ())) (a b))))
 (matches L e (λ (a) a))
 (term (same (λ (a) (a z)) (λ (b) (b z))))
 (term (same (λ (a) z) (λ (z) z)))
 (equal? (term (parameter (λ (a) a))) (term (parameter (λ (a) a))))
 (alpha-equivalent? L '(λ (a a) a) '(λ (a b) a))
 (alpha-equivalent? L '(λ (a a) a) '(λ (a b) b))
 (alpha-equivalent? L '(list a) '(list b))
 (dict-ref (dict-set (make-immutable-binding-hash L) '(λ (a) a) 1) '(λ (b) b))
 (let ([h (make-binding-hash L '(((λ (a) a) . 1)))]) (dict-set! h '(λ (b) b) 2) (dict-values h))
 (subst/proc variable? '(b) '((c z)) '((λ (b t) b) (λ (c t) (c b c1)) (λ d b))))
