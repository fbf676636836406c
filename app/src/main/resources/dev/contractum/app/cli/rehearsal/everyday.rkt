#lang racket
;; The Racket and Redex that most models use and the bundled ones do not.
(require redex/reduction-semantics rackunit (for-syntax syntax/parse racket/syntax))
(provide (struct-out point) (all-defined-out))

(struct point (x y) #:transparent)
(define-syntax-rule (twice e) (begin e e))
(define-syntax (define-named stx)
  (syntax-parse stx
    [(_ name:id value:expr ...)
     (with-syntax ([made (format-id #'name "~a-list" #'name)]) #'(define made (list value ...)))]))
(define-named some 1 2 3)

(define (describe t #:depth [depth 0])
  (match t
    ['() 0]
    [(? symbol?) (~a t)]
    [(point x y) #:when (< x y) x]
    [`(λ ,_ ,body) (describe body #:depth (add1 depth))]
    [(list 'let (list name value) ... body) (map cons name value)]
    [(or (cons _ _) (vector _)) (case depth [(0) 'top] [else 'inner])]
    [_ (error 'describe "no case for ~s" t)]))

(define-language L
  (e ::= x natural (λ x e) (e e ...) (record (x_!_ e) ...))
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (natural ... E e ...)))
(define-extended-language L+ L (e ::= .... (box e)))
(define-metafunction L+
  rename : e -> e
  [(rename (λ x e)) (λ x_new e) (where x_new ,(variable-not-in (term e) (term x)))]
  [(rename (record (x e) ...)) (record (x (rename e)) ...)]
  [(rename e) e])
(define base
  (reduction-relation L
    (==> (λ x x) (λ x_new 0) (fresh x_new) "forget")
    (==> (natural_1 natural_2) ,(apply + (term (natural_1 natural_2))) (side-condition #t))
    with [(--> (in-hole E a) (in-hole E b)) (==> a b)]))
(define anywhere (compatible-closure (extend-reduction-relation base L+) L+ e))

(module+ test
  (define seen (make-hash))
  (for* ([t (in-list `(a (λ x x) (let (a 1) a) ,(point 1 2) #(1)))] [i (in-range 2)] #:when (even? i))
    (hash-update! seen (describe t) add1 0))
  (define-values (total count)
    (for/fold ([total 0] [count 0] #:result (values total count)) ([(_ n) seen])
      (values (+ total n) (add1 count))))
  (let*-values ([(odds evens) (partition odd? (for*/list ([a some-list] [b '(1 2)]) (* a b)))])
    (check-equal? (set-count (list->set (remove-duplicates (append odds evens)))) 5))
  (check-true (for/and ([i (sort some-list >)]) (for/or ([j 2]) (< j (for/sum ([k i]) 1)))))
  (test-case "errors" (check-exn exn:fail? (λ () (describe 1))))
  (parameterize ([caching-enabled? #f])
    (twice (test-equal (term (rename (record (a (λ x 1))))) (term (record (a (λ x 1)))))))
  (test-->> anywhere (term (box (1 2))) (term (box 3)))
  (test-predicate (redex-match L e) (car (apply-reduction-relation base (term (λ x x)))))
  (test-equal (redex-let L ([(x natural) '(a 1)]) (term-let ([b 2]) (term (x b)))) '(a 2))
  (writeln (with-handlers ([exn:fail? exn-message]) (hash-ref (hash 'a total) count)))
  (test-results))
