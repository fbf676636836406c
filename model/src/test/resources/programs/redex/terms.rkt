#lang racket
;; Templates, the forms that bind names for them, and fresh names.
(require redex/reduction-semantics "lib/show.rkt")

(define-language L (n ::= natural))
(define-term pair (1 2))
(define-metafunction L [(twice any) (any any)])

(show
 (term (pair ,(+ 1 2) ,@(list 4 5) . 6))
 (term (a . ,(list 1)))
 (term (... (a ...)))
 (term a«1»)
 (term (mf-apply twice hole))
 (term-let ([(a ...) '(1 2)] [((b ...) ...) '((3 4) (5 6))])
   (term ((((a b) ...) ...) ((a b ...) ...) (b ... ...) ((twice a) ...) ((a ,(term (a ...))) ...))))
 (term-let ([a 1] [b (term (a a))]) (term b))
 (plug (term (1 (2 hole) hole)) 'x)
 (redex-let* L ([n 1] [(n_1 ...) (term (n n))]) (term (n_1 ... n)))
 (redex-let L ([n 'a]) 1)
 (redex-let L ([(n ... n_1 ...) '(1)]) 1)
 ((term-match L [(n ... n_1 ...) (term (n ...))] [any 'other]) '(1 2))
 ((term-match/single L [(n) 'one] [(n ...) 'many]) '(1 2))
 ((term-match/single L [n 1] [(n) 2]) 'a)
 (redex-let L ([n 1]) ((λ () (let ([n 2]) (term n)))))
 (variables-not-in '(x x1 x2 x10 y5 a1b z01 x_1) '(x1 x y5 y y a1b z01 x_1)))
