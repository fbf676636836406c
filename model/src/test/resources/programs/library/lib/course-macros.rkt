#lang racket
(require redex/reduction-semantics (for-syntax syntax/parse racket/syntax))
(provide (all-defined-out) (all-from-out redex/reduction-semantics))
(define-language Base (x y ::= variable-not-otherwise-mentioned) (n ::= integer))
(define-metafunction Base
  lookup : ((any any) ...) any -> any
  [(lookup (_ ... (any_k any_v) _ ...) any_k) any_v]
  [(lookup _ _) #f])
(define-metafunction Base
  [(∪ (any ...) ...) ,(set->list (apply set-union (set) (map list->set (term ((any ...) ...)))))])
(define-syntax (define-predicates stx)
  (syntax-parse stx
    [(_ lang:id nt:id ...)
     #:with (p ...) (for/list ([n (syntax->list #'(nt ...))]) (format-id n "~a?" n))
     #'(begin (define p (redex-match? lang nt)) ...)]))
(define-syntax (tests stx)
  (define-syntax-class row #:datum-literals (=> -->)
    (pattern [l => r] #:with run (syntax/loc this-syntax (test-equal (term l) (term r))))
    (pattern [#:f l] #:with run #'(test-equal (term l) #f))
    (pattern [rel l --> r ...] #:with run #'(test-->> rel (term l) (term r) ...)))
  (syntax-parse stx [(_ (~optional (~seq #:name name:str) #:defaults ([name #'"anon"])) r:row ...+) #'(begin (displayln name) r.run ...)]))
(define-syntax-rule (traced e) (parameterize ([current-traced-metafunctions 'all]) e))
(define-syntax (define-ops stx)
  (syntax-case stx ()
    [(_ lang name [op f] ...)
     (with-syntax ([ooo (quote-syntax ...)])
       #'(define-metafunction lang [(name op any_1 ooo) ,(apply f (term (any_1 ooo)))] ...))]))
