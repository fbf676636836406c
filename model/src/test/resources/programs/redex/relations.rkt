#lang racket
;; Reduction relations: their clauses, the ways of combining them, and the order of results.
(require redex/reduction-semantics "lib/show.rkt")

(define-language L
  (n ::= natural)
  (e ::= n (e e))
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (E e) (e E)))
(define-extended-language Signed L (n ::= integer))
(define steps apply-reduction-relation/tag-with-names)
(define ab (reduction-relation L (--> n (a n) "a") (--> n (b n) b)))
(define cd (reduction-relation L (--> n (c n) "c") (--> n (d n))))
(define shortcuts
  (reduction-relation
   L #:arrow ~>
   (==> n (a n) "a") (~> any z "z") (==> n (b n) "b") (++> n p "p") (++> n q "q")
   with
   [(~> (in-hole E l) (in-hole E r)) (==> l r)]
   [(==> l r) (++> l r)]))
(define down (reduction-relation L #:domain n (--> n ,(sub1 (term n)) down)))
(define ring (reduction-relation L (--> n ,(modulo (add1 (term n)) 5)) (--> 3 out)))
(define loop (reduction-relation L (--> n ,(if (= (term n) 9) 4 (add1 (term n))))))

(show
 (steps shortcuts '(1 2))
 (reduction-relation->rule-names shortcuts)
 (steps (union-reduction-relations ab cd) 1)
 (steps (extend-reduction-relation ab Signed (--> n new "a")) -1)
 (steps (context-closure ab L E) '(1 (2 3)))
 (steps (compatible-closure (union-reduction-relations ab cd) L e) '(1 2))
 (steps (reduction-relation L (--> any (n_1 n_2) (where (_ ... n_1 _ ...) any) (where (_ ... n_2 _ ...) any))) '(1 2))
 (steps (reduction-relation L (--> n n (where n 2))) 1)
 (steps (reduction-relation L (--> any 0 (where/error (_ ... n _ ...) any))) '(1 2))
 (steps (reduction-relation L (--> (any ...) (x y z ...) (fresh x (y q) ((z ...) (any ...))) (computed-name (term x)))) '(x z1))
 (steps (reduction-relation L (--> (x ...) (y ...) (fresh ((y ...) (x ...) (x ...))))) '(a b))
 (steps down 'a)
 (steps down 0)
 (steps (context-closure down L E) '(1 2))
 (steps (reduction-relation L #:domain n #:codomain (n) (--> n (n))) 1)
 (apply-reduction-relation* ring 0)
 (apply-reduction-relation* ring 0 #:all? #t)
 (apply-reduction-relation* ring 0 #:stop-when (λ (t) (eqv? t 2)))
 (apply-reduction-relation* ring 0 #:error-on-multiple? #t)
 (apply-reduction-relation* loop 0)
 (let ([coverage (make-coverage ab)])
   (parameterize ([relation-coverage (list coverage)]) (steps ab 1) (steps ab 2))
   (covered-cases coverage)))

(test-->> ring #:cycles-ok 0 'out)
(test-->> ring 0 'out)
(test-->> loop 0)
(test-->> ab #:pred number? 1 '(a 1) '(b 1))
(test--> ab 1 '(a 1) '(b 1))
(test--> ab #:equiv (λ (got wanted) (= (cadr got) wanted)) 1 1)
(test-->>∃ ring 0 4)
(test-->>∃ #:steps 3 ring 0 4)
(test-->>E #:steps 4 ring 0 (λ (t) (eqv? t 4)))
(test-match L (n ...) '(1 2))
(test-no-match L (n ...) '(1 2))
(test-predicate even? 2)
(test-results)
(test-results)
