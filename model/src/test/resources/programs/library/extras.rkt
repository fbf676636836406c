#lang racket
(require (prefix-in m: racket/match) (only-in racket/function [thunk delayed])
         racket/generic racket/struct racket/block racket/trace racket/random racket/undefined
         data/queue syntax/location)

(define-generics shape
  (area shape)
  (describe prefix shape #:end [end])
  #:defaults ([number? (define (area n) n)])
  #:fallbacks [(define/generic area-of area)
               (define (describe prefix s #:end [end ""]) (format "~a~a~a" prefix (area-of s) end))])
(struct square (side) #:methods gen:shape [(define (area s) (sqr (square-side s)))])
(struct both (a b)
  #:methods gen:shape
  [(define/generic area-of area)
   (define (area s) (+ (area-of (both-a s)) (area-of (both-b s))))])
(list (area (both (square 2) 3)) (describe "is " (square 3) #:end "!") (shape? 1) (shape? 'a))

(struct point (x y)
  #:methods gen:custom-write
  [(define write-proc
     (make-constructor-style-printer (λ (p) 'pt) (λ (p) (list (point-x p) (point-y p)))))])
(printf "~a ~s ~v\n" (point "a" 'b) (point "a" 'b) (point "a" 'b))
(struct base (a) #:transparent)
(struct derived (b) #:super struct:base #:transparent)
(struct->list (derived 1 2))
(struct noted (note run) #:property prop:procedure (struct-field-index run))
((noted "adds" add1) 1)
(struct anything (x) #:property prop:equal+hash (list (λ (a b same?) #t) (λ (a h) 1) (λ (a h) 1)))
(equal? (anything 1) (anything 2))
(define-struct/contract fruit ([seeds number?]) #:transparent)
(make-fruit 3)
(block (define x 1) (+ x 1))

(define (factorial n) (if (zero? n) 1 (* n (factorial (sub1 n)))))
(trace factorial)
(factorial 11)
(untrace factorial)
(factorial 3)

(define q (make-queue))
(for ([i 3]) (enqueue! q i))
(list (dequeue! q) (queue->list q) (queue-length q) (random-ref '(only)) undefined)
(quote-line-number)

(define stored 0)
(define-syntax doubled
  (syntax-id-rules (set!) [(set! _ value) (set! stored (* 2 value))] [_ stored]))
(set! doubled 4)
doubled
(define-syntax (listed stx)
  (syntax-case stx () [(_ items) #'(list 0 (~@ . items) 9)]))
(listed (1 2))
(list `#hash((a . ,(+ 1 2))) `#s(fab ,@(list 1 2)) `#&,stored (make-prefab-struct 'fab 1))
(stream->list (for/stream ([i 3]) (* i i)))
(memq "b" '("a" "b"))
(set->list (set '(x 1) '(y 2) '(λ (x) (x x)) '() "text" "more" #t '(a . b) -7))
(hash-keys (for/hash ([i 20]) (values (list 'key i (format "s~a" i)) i)))
(m:match ((delayed 1)) [1 (quote one)])
(set-count (for*/set ([i 30] [j 30]) (vector i (modulo j 10))))
(stream-ref (for/stream ([i (in-naturals)] [(k v) (in-cycle (hash 1 2))] #:when (odd? i)) (* i v)) 3)
(stream->list (stream-take (for*/stream ([i (in-naturals)] [j i] #:unless (= j 1)) (list i j)) 4))
