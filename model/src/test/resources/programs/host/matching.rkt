#lang racket
(struct node (left value right))
(define (classify v)
  (match v
    [(or 0 "zero") 'zero]
    [(? number? n) #:when (negative? n) 'negative]
    [(and (? integer?) (app add1 n)) (list 'next n)]
    [(list a a) (list 'twice a)]
    [(list 'ends a b ... c) (list a b c)]
    [(list (list k v) ..2) (list k v)]
    [`(let ([,x ,e] ...) ,@body) (list x e body)]
    [`(f ,a . ,rest) (list a rest)]
    [(list-no-order 'x y 'z) y]
    [(cons a (not (? list?))) (list 'pair a)]
    [(vector a _ ...) a]
    [(node _ v (node _ w _)) (+ v w)]
    [(struct* node ([value v])) v]
    [(hash-table ('k v)) v]
    [(regexp #rx"(a+)(b+)" (list _ as bs)) (list as bs)]
    [(box b) b]
    [_ 'other]))
(for-each (λ (v) (writeln (classify v)))
          (list 0 "zero" -1 4 '(1 1) '(ends 1 2 3 4) '((a 1) (b 2)) '((a 1)) '(let ([p 1] [q 2]) p q)
                '(f 1 2 3) '(z 7 x) '(1 . 2) #(8 9) (node 0 1 (node 0 2 0)) (node 0 5 0)
                (hash 'k 'found) "xaabb" (box 'content)))
(match '(1 2 x 3 x 4) [(list before ... 'x after ...) (list before after)])
(let ([wanted 3]) (match '(3) [(list (== wanted)) 'same]))
(match 1 [x (=> next) (next)] [_ 'second])
(match* (1 '(2)) [(a (list b)) (+ a b)])
(match-let ([(list a b) '(1 2)] [(cons c _) '(3)]) (list a b c))
(match-let* ([(list a) '((1))] [(list b) a]) b)
(match-define (list head tail ...) '(1 2 3))
(list head tail)
(define/match (size l [so-far 0]) [('() n) n] [((cons _ rest) n) (size rest (+ n 1))])
(size (range 200000))
((match-lambda* [(list a b) (- a b)]) 5 3)
((match-lambda** [(a b) (- a b)]) 5 3)
(define-match-expander both (syntax-rules () [(_ p) (list p p)]))
(match '(4 4) [(both n) n])
(with-handlers ([exn:fail? exn-message]) (match 'x [1 1]))
