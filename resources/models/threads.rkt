#lang racket
;; Threads that share a store. Any thread may take the
;; next step, so the graph holds every interleaving:
;; its ends show races, and deadlocks too.
(require redex/reduction-semantics)
(provide Threads step racers)

(define-language Threads
  (p ::= (store (e ...)))
  (store ::= ((x n) ...))
  (e ::= result x (+ e e) (set! x e)
     (begin e e ...) (lock x) (unlock x))
  (result ::= n done)
  (n ::= natural)
  (x ::= variable-not-otherwise-mentioned)
  ;; The next thing to do in one thread ...
  (E ::= hole (+ E e) (+ n E) (set! x E)
     (begin E e e ...))
  ;; ... and in any thread.
  (T ::= (e ... E e ...))
  ;; A state is a value once all its threads have
  ;; ended. A deadlock is therefore shown as stuck.
  (value ::= (store (result ...))))

(define-metafunction Threads
  update : store x n -> store
  [(update (any_1 ... (x _) any_2 ...) x n)
   (any_1 ... (x n) any_2 ...)])

(define step
  (reduction-relation
   Threads #:domain p
   (--> (store (in-hole T x))
        (store (in-hole T n))
        (where (_ ... (x n) _ ...) store)
        "read")
   (--> (store (in-hole T (set! x n)))
        ((update store x n) (in-hole T done))
        (where (_ ... (x _) _ ...) store)
        "write")
   (--> (store (in-hole T (+ n_1 n_2)))
        (store (in-hole T n))
        (where n ,(+ (term n_1) (term n_2)))
        "add")
   (--> (store (in-hole T (begin result e_1 e ...)))
        (store (in-hole T (sequence e_1 e ...)))
        "next")
   (--> (store (in-hole T (begin e)))
        (store (in-hole T e))
        "last")
   ;; A lock is a variable: 0 is free and 1 is held.
   ;; Testing and taking it are a single step.
   (--> (store (in-hole T (lock x)))
        ((update store x 1) (in-hole T done))
        (where (_ ... (x 0) _ ...) store)
        "lock")
   (--> (store (in-hole T (unlock x)))
        ((update store x 0) (in-hole T done))
        (where (_ ... (x 1) _ ...) store)
        "unlock")))

(define-metafunction Threads
  sequence : e e ... -> e
  [(sequence e) e]
  [(sequence e ...) (begin e ...)])

(define-term bump (set! c (+ c 1)))

;; A number of threads that each add one to c.
(define (racers count)
  (term (((c 0)) ,(make-list count (term bump)))))

(define-term careful-bump
  (begin (lock m) bump (unlock m)))

(define-term a-then-b
  (begin (lock a) (lock b) (unlock b) (unlock a)))
(define-term b-then-a
  (begin (lock b) (lock a) (unlock a) (unlock b)))

(module+ main
  (require redex/gui)
  ;; A lost update: c ends as 2, or as 1.
  (traces step (racers 2))
  ;; With a lock, every path ends with c at 2.
  (traces step (term (((c 0) (m 0))
                      (careful-bump careful-bump))))
  ;; Two locks, taken in opposite orders: a deadlock.
  (traces step (term (((a 0) (b 0))
                      (a-then-b b-then-a))))
  ;; Be the scheduler: can you make c end as 1?
  (stepper step (racers 3)))

(module+ test
  (test-equal (term (update ((a 1) (b 2)) b 5))
              (term ((a 1) (b 5))))
  (test--> step (term (((c 7)) (c c)))
           (term (((c 7)) (7 c)))
           (term (((c 7)) (c 7))))
  (test-->> step (racers 1) (term (((c 1)) (done))))
  (test-->> step (racers 2)
            (term (((c 1)) (done done)))
            (term (((c 2)) (done done))))
  (test-->>∃ step (racers 3)
             (term (((c 1)) (done done done))))
  (test-->> step (term (() ((begin (begin 1) 2 3))))
            (term (() (3))))
  ;; A held lock blocks, and so does an unknown name.
  (test--> step (term (((m 1)) ((lock m)))))
  (test--> step (term (((m 0)) ((unlock m)))))
  (test--> step (term (() ((set! c 1)))))
  (test-->> step
            (term (((c 0) (m 0))
                   (careful-bump careful-bump)))
            (term (((c 2) (m 0)) (done done))))
  (test-->> step
            (term (((a 0) (b 0)) (a-then-b b-then-a)))
            (term (((a 0) (b 0)) (done done)))
            (term
             (((a 1) (b 1))
              ((begin (lock b) (unlock b) (unlock a))
               (begin (lock a) (unlock a) (unlock b))))))
  (test-results))
