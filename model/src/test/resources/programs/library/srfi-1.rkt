#lang racket
(require srfi/1)
(define-syntax-rule (show e ...)
  (begin (with-handlers ([exn:fail? (λ (x) (displayln (exn-message x)))])
           (call-with-values (λ () e) (λ results (displayln (apply ~v results)))))
         ...))
(show
 (fold cons* '() '(a b) '(1 2 3)) (fold-right cons '() '(1 2)) (reduce - 0 '(1 2 3 4)) (reduce-right list 0 '(1 2 3)) (reduce + 0 '())
 (iota 3 1 2) (any odd? '(2 3)) (every + '(1 2) '(3 4 5)) (list-index even? '(1 2)) (zip '(1 2) '(a b c)) (unzip2 '((1 a) (2 b)))
 (remove odd? '(1 2)) (delete 1 '(1 2 1)) (delete-duplicates '(a b a)) (alist-delete 'a '((a . 1) (b . 2))) (find even? '(1 2))
 (take-while odd? '(1 2 3)) (span odd? '(1 2)) (break odd? '(2 1)) (concatenate '((1) (2))) (append-reverse '(2 1) '(3))
 (lset-adjoin eq? '(a b) 'c 'a) (lset-union eq? '(a b c) '(d a e)) (lset-intersection eq? '(a b c) '(c a))
 (lset-difference eq? '(a b c) '(b)) (lset<= eq? '(a) '(a b)) (lset= eq? '(a b) '(b a)) (unfold zero? values sub1 3) (last '(1 2)))
