#lang racket
;; Scheme as a continuation machine. After Marcelo
;; d'Amorim and Grigore Roşu, "An Equational Specification
;; for the Scheme Language".
;;
;; The machine is in equational-scheme-rules.rkt. This
;; file adds threads, to try the paper's note on
;; concurrency: if only reads and writes count as steps,
;; the graph is far smaller and has the same ends.
(require redex/reduction-semantics
         "equational-scheme-rules.rkt"
         "equational-scheme-table.rkt")
(provide Machine step start every-step observable
         racers show)

;; A state with one k for each thread.
(define-extended-language Threads Machine
  (threads ::= ((K ...) any_m any_n any_d any_o)))

;; Lets any thread take a step of the relation, and then
;; passes the state that it leads to through `finish`.
(define (interleave relation finish)
  (reduction-relation
   Threads
   (--> ((K_1 ... K K_2 ...) any ...)
        ,(finish (term ((K_1 ... K_new K_2 ...) any_new ...)))
        (where (_ ... (any_rule ((k K_new) any_new ...)) _ ...)
               ,(apply-reduction-relation/tag-with-names
                 relation (term ((k K) any ...))))
        (computed-name (term any_rule)))))

(define every-step (interleave step values))

;; Equations are applied for as long as any can be. No
;; other thread could tell, so one order will do.
(define some-equation (interleave equations values))
(define (settle state)
  (match (apply-reduction-relation some-equation state)
    ['() state]
    [(cons next _) (settle next)]))

(define observable (interleave memory settle))

;; Threads that each add one to c, which is at location 1.
(define (racers count)
  (define thread '(((set! c (+ c 1)) @ ()) -> stop))
  (term (,(make-list count thread)
         (m ,(hash 1 0)) (n 2) (d ([c 1])) (o nil))))

;; A state as text: each continuation as a flat chain,
;; then the store. Environments are left out.
(define (show state)
  (define (brief form)
    (match form
      [`(,e @ ,_) (~a "[" e "]")]
      [`(closure ,xs ,e ,_) `(closure ,xs ,e)]
      [`(args ,vs ,es ,_) `(args ,(map brief vs) ,es)]
      [`(kon ,K) `(kon ,(chain K " → "))]
      [(? list?) (map brief form)]
      [_ form]))
  (define (chain K arrow)
    (match K
      ['stop "stop"]
      [`(,item -> ,K) (~a (brief item) arrow (chain K arrow))]))
  (match-define `(,control (m ,store) ,_ ...) state)
  (define ks
    (match control
      [`(k ,K) (list K)]
      [_ control]))
  (string-join
   (append (for/list ([K ks]) (~a "k: " (chain K "\n → ")))
           (for/list ([l (sort (hash-keys store) <)])
             (~a "m[" l "] = " (brief (hash-ref store l)))))
   "\n"))

(define fifty
  '(let ([f (lambda (c) (c 10))]) (* 5 (call/cc f))))

;; Displays 7 once, though the promise is forced twice.
(define forced-twice
  '(let ([p (delay (display 7))]) (+ (force p) (force p))))

(module+ main
  (require redex/gui)
  ;; Two threads, with only reads and writes as steps.
  (traces observable (settle (racers 2)) #:pp show)
  ;; The same threads, with every step interleaved.
  (traces every-step (racers 2) #:pp show)
  ;; The paper's call/cc example gives 50.
  (stepper step (start fifty))
  ;; The same run, with continuations as flat chains.
  (traces step (start fifty) #:pp show)
  ;; A promise remembers its value.
  (stepper step (start forced-twice)))

(module+ test
  (define-syntax-rule (test-value e v)
    (test-equal (value-of 'e) 'v))
  (test-equal (value-of fifty) 50)
  (test-value (* (- 7 2) (remainder 7 (quotient 8 2))) 15)
  (test-value (quotient 1 0) stuck)
  (test-value (or (and #f 1) (not (< 2 1))) #t)
  (test-value (let ([a 1]) (let ([a 2] [b a]) b)) 1)
  (test-value (let ([a 1]) (let* ([a 2] [b a]) b)) 2)
  (test-value (letrec ([a b] [b 1]) a) stuck)
  (test-value (begin (define f (lambda () a))
                     (define a 1)
                     (define a (+ a 1))
                     (let ([a 9]) (f)))
              2)
  (test-value (let ([t (make-vector 3 7)])
                (begin (vector-set! t 1 (vector-length t))
                       (list (vector-ref t 0)
                             (vector-ref t 1))))
              (7 3))
  (test-value (vector-ref (make-vector 1 0) 1) stuck)
  ;; A frozen expression is thawed where the eval is.
  (test-value (let ([q (quote (+ a 1))])
                (let ([a 4]) (eval q)))
              5)
  (test-value (eval 3) 3)
  (define-values (end steps) (run forced-twice))
  (test-equal (list (first end) (last end))
              '((k (2 -> stop)) (o (pair 7 nil))))

  ;; Table 1, at small sizes.
  (test-equal (value-of (fact-recursive 5)) 120)
  (test-equal (value-of (fact-iterative 5)) 120)
  (test-equal (value-of (fact-callcc 5)) 120)
  (test-equal (value-of (insert-sort 3)) '(1 2 3))
  (test-equal (value-of (permutations 2)) '((2 1) (1 2)))

  ;; The note on concurrency.
  (define (size relation state)
    (+ 1 (length (apply-reduction-relation*
                  relation state #:all? #t))))
  (define (counters relation state)
    (for/set ([end (apply-reduction-relation*
                    relation state #:cache-all? #t)])
      (hash-ref (second (second end)) 1)))
  (test-equal (counters every-step (racers 2)) (set 1 2))
  (test-equal (counters observable (settle (racers 2)))
              (set 1 2))
  (test-equal (size every-step (racers 2)) 155)
  (test-equal (size observable (settle (racers 2))) 12)
  (test-equal (show (settle (racers 1)))
              (~a "k: (read 1)\n → (args (+) (1))\n"
                  " → (write 1)\n → 1\n → stop\nm[1] = 0"))
  (test-results))
