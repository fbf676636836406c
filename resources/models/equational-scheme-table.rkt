#lang racket
;; The programs of d'Amorim and Roşu's table 1, for
;; equational-scheme.rkt. Run this file to time them at
;; full size, or give it the numbers of the rows to run.
;; The paper prints only fact-callcc; the rest are ours.
(require redex/reduction-semantics
         "equational-scheme-rules.rkt")
(provide run value-of fact-recursive fact-iterative
         fact-callcc insert-sort permutations)

;; The last state of a program, and the steps taken.
(define (run e)
  (let loop ([state (start e)] [steps 0])
    (match (apply-reduction-relation step state)
      ['() (values state steps)]
      [(list next) (loop next (+ steps 1))])))

;; A last state's value, with lists as Racket's, or 'stuck.
(define (answer state)
  (define (plain v)
    (match v
      ['nil '()]
      [`(pair ,a ,d) (cons (plain a) (plain d))]
      [_ v]))
  (match (first state)
    [`(k (,v -> stop))
     #:when (redex-match? Machine v v)
     (plain v)]
    [_ 'stuck]))

(define (value-of e)
  (define-values (state steps) (run e))
  (answer state))

(define (fact-recursive size)
  `(letrec ([f (lambda (i)
                 (if (= i 0) 1 (* i (f (- i 1)))))])
     (f ,size)))

(define (fact-iterative size)
  `(let ([i ,size] [product 1])
     (begin (while (< 0 i)
                   (begin (set! product (* product i))
                          (set! i (- i 1))))
            product)))

;; Figure 1: the loop is a continuation, called again
;; and again with itself and two numbers.
(define (fact-callcc size)
  `(let* ([g (lambda (a b)
               (call/cc (lambda (c) (list c a b))))]
          [triple (g 1 ,size)])
     (let ([again (car triple)]
           [product (car (cdr triple))]
           [i (car (cdr (cdr triple)))])
       (if (= i 0)
           product
           (again (list again (* product i) (- i 1)))))))

(define count-down
  '(define count-down
     (lambda (i)
       (if (= i 0) nil (cons i (count-down (- i 1)))))))

;; The worst case: the list starts in falling order.
(define (insert-sort size)
  `(begin
     ,count-down
     (define insert
       (lambda (a s)
         (if (or (null? s) (<= a (car s)))
             (cons a s)
             (cons (car s) (insert a (cdr s))))))
     (define sort
       (lambda (s)
         (if (null? s) nil (insert (car s) (sort (cdr s))))))
     (sort (count-down ,size))))

;; (orders done left right found) adds to `found` every
;; way to extend `done` that starts with an item of `right`.
(define (permutations size)
  `(begin
     ,count-down
     (define join
       (lambda (s t)
         (if (null? s) t (join (cdr s) (cons (car s) t)))))
     (define extend
       (lambda (done s found)
         (if (null? s)
             (cons done found)
             (orders done nil s found))))
     (define orders
       (lambda (done left right found)
         (if (null? right)
             found
             (orders done (cons (car right) left) (cdr right)
                     (extend (cons (car right) done)
                             (join left (cdr right))
                             found)))))
     (extend nil (count-down ,size) nil)))

(module+ main
  (define (factorial? size v)
    (equal? v (for/product ([i size]) (+ i 1))))
  (define (sorted? size v)
    (equal? v (range 1 (+ size 1))))
  (define (all-orders? size v)
    (and (factorial? size (length v))
         (not (check-duplicates v))
         (for/and ([order v]) (sorted? size (sort order <)))))
  (define rows
    `((fact-recursive ,fact-recursive 300 ,factorial?)
      (fact-recursive ,fact-recursive 25000 ,factorial?)
      (fact-iterative ,fact-iterative 300 ,factorial?)
      (fact-iterative ,fact-iterative 25000 ,factorial?)
      (fact-callcc ,fact-callcc 25000 ,factorial?)
      (insert-sort ,insert-sort 400 ,sorted?)
      (permutations ,permutations 8 ,all-orders?)))
  (define chosen
    (map string->number
         (vector->list (current-command-line-arguments))))
  (for ([row rows] [number (in-naturals 1)]
        #:when (or (null? chosen) (member number chosen)))
    (match-define (list name program size right?) row)
    (define began (current-inexact-milliseconds))
    (define-values (state steps) (run (program size)))
    (define ms (- (current-inexact-milliseconds) began))
    (define v (answer state))
    (unless (right? size v)
      (error name "the answer for ~a is wrong" size))
    (printf "~a(~a): ~a, ~a steps, ~a ms\n" name size
            (if (list? v)
                (~a (length v) " items")
                (~a (string-length (~a v)) " digits"))
            steps (exact-round ms))))
