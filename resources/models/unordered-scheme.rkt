#lang racket
;; A Scheme in the manner of the R6RS semantics, whose
;; arguments are evaluated in any sequential order. After
;; Casey Klein, "Experience with Randomized Testing in
;; Programming Language Metatheory", section 5.
;;
;; `step` is the semantics. `bug-1` to `bug-4` each have
;; one of the faults that the thesis found in the report.
;; The grammar and the rules are in the files beside this.
(require redex/reduction-semantics
         "unordered-scheme-syntax.rkt"
         "unordered-scheme-rules.rkt")
(provide Scheme Scheme/keyword Scheme/repeats
         step bug-1 bug-2 bug-3 bug-4 program
         safe? safe/bug-1? safe/bug-2? safe/bug-3?
         safe/bug-4?)

;; Bug 1: nothing says what happens when a letrec* binds
;; a variable to the result of an assignment ...
(define bug-1
  (union-reduction-relations
   calls forms data multiple-values exceptions
   continuations))

;; ... so this rule completes the semantics.
(define step
  (extend-reduction-relation
   bug-1 Scheme
   (--> (in-hole P (init x unspecified))
        (unknown "an unspecified value was used")
        "unspecified binding")))

;; Bugs 2 and 3: the same rules, on too loose a grammar.
(define bug-2 (extend-reduction-relation step Scheme/keyword))
(define bug-3 (extend-reduction-relation step Scheme/repeats))

;; Bug 4: substitution forgets that letrec binds.
(define bug-4
  (extend-reduction-relation
   step Scheme
   (--> (in-hole P ((λ (x x_r ..._k) e ...) v v_r ..._k))
        (in-hole P ((subst/careless (λ (x_r ...) e ...) x v)
                    v_r ...))
        (where #f ,(needs-location? (term x) (term (e ...))))
        "substitute")))

;; Safety: a state that takes no step is final or has a
;; free variable; and a step leads to a well-formed state
;; with no new free variable.
(define-syntax-rule (safety relation language)
  (λ (state)
    (define free (free-variables state))
    (match (apply-reduction-relation relation state)
      ['() (or (redex-match? language final state)
               (pair? free))]
      [states
       (for/and ([next states])
         (and (redex-match? language p next)
              (subset? (free-variables next) free)))])))

(define safe? (safety step Scheme))
(define safe/bug-1? (safety bug-1 Scheme))
(define safe/bug-2? (safety bug-2 Scheme/keyword))
(define safe/bug-3? (safety bug-3 Scheme/repeats))
(define safe/bug-4? (safety bug-4 Scheme))

(define (program e) (term (store () ,e)))

(define two-sums (program '(+ (+ 1 2) (+ 3 4))))

(define order-matters
  (program '((λ (n) (- (begin (set! n 10) 1) n)) 0)))

;; Notes 1 on the way in and 2 on the way out, and is
;; entered a second time through a continuation.
(define re-entry
  (program
   '((λ (trail k)
       (dynamic-wind
        (λ () (set! trail (+ (* trail 10) 1)))
        (λ () (call/cc (λ (here) (set! k here))))
        (λ () (set! trail (+ (* trail 10) 2))))
       (if (< trail 100) (k) trail))
     0 #f)))

;; The thesis's programs for its four bugs.
(define unspecified-binding
  (program '(letrec* ([y 1] [x (set! y 1)]) y)))
(define keyword-as-variable
  (program '((λ (make-cond) (make-cond "")) null)))
(define repeated-parameter
  (program '((λ (x) (λ (x x) x)) 1)))
(define shadowing-letrec
  (program '((λ (x) (letrec ([x 1]) 1)) 1)))

(module+ main
  (require redex/gui)
  ;; Either sum may go first: a fork that joins.
  (traces step two-sums)
  ;; With an assignment in one argument, it does not.
  (traces step order-matters)
  ;; A handler's answer is what raise-continuable returns.
  (traces step
          (program '(with-exception-handler
                     (λ (n) (* n 2))
                     (λ () (+ 1 (raise-continuable 20))))))
  ;; Bug 1: stuck, with no free variable to blame.
  (traces bug-1 unspecified-binding #:pred safe/bug-1?)
  ;; Bug 4: a number lands where a name should be.
  (traces bug-4 shadowing-letrec #:pred safe/bug-4?)
  ;; A continuation goes back into a dynamic-wind.
  (stepper step re-entry))

(module+ test
  ;; How a run can end, without the store.
  (define (endings state)
    (for/set ([end (apply-reduction-relation*
                    step state #:cache-all? #t)])
      (match end
        [`(store ,_ ,result) result]
        [_ end])))
  (define-syntax-rule (test-ends e end ...)
    (test-equal (endings (program 'e)) (set 'end ...)))

  (test--> step two-sums
           (program '((λ (t) (+ t (+ 3 4))) (+ 1 2)))
           (program '((λ (t) (+ (+ 1 2) t)) (+ 3 4))))
  (test-->> step two-sums (program 10))
  (test-equal (endings order-matters) (set 1 -9))
  (test-equal (endings re-entry) (set 1212))
  (test-ends ((λ (p) (set-cdr! p 5) (cdr p)) (cons 1 2)) 5)
  (test-ends (if (pair? null) 1 (null? null)) #t)
  (test-ends (letrec ([f (λ (n) (if (= n 0) 7 (f 0)))])
               (f 1))
             7)
  (test-ends (letrec* ([a 1] [b (+ a 1)]) b) 2)
  (test-ends (letrec ([a 1] [b a]) b)
             (uncaught (make-cond "not yet defined")))
  (test-ends (call-with-values (λ () (values 5 3)) -) 2)
  (test-ends (+ 1 (values 1 2))
             (unknown "one value was expected"))
  (test-ends ((λ (x) (if (set! x 1) 2 3)) 0)
             (unknown "an unspecified value was used"))
  (test-ends (* 5 (call/cc (λ (k) (+ 1 (k 10))))) 50)
  (test-ends ((λ (n)
                (call/cc
                 (λ (k) (dynamic-wind values k
                                      (λ () (set! n 1)))))
                n)
              0)
             1)
  (test-ends (call/cc
              (λ (k) (with-exception-handler
                      (λ (c) (k (condition? c)))
                      (λ () (car 1)))))
             #t)
  (test-ends (with-exception-handler
              (λ (n) (* n 2))
              (λ () (+ 1 (raise-continuable 20))))
             41)
  (test-ends (with-exception-handler values (λ () (raise 1)))
             (uncaught (make-cond "handler returned")))
  (test-equal (term (subst (λ (y) (x y)) x (λ () y)))
              '(λ (y1) ((λ () y) y1)))

  ;; Each bug breaks safety, and `step` has none of them.
  (define stuck
    (first (apply-reduction-relation*
            bug-1 unspecified-binding)))
  (test-equal (safe/bug-1? stuck) #f)
  (test-equal (safe? stuck) #t)
  (test--> bug-2 keyword-as-variable
           (program '((λ () (null "")))))
  (test-equal (safe/bug-2? keyword-as-variable) #f)
  (test-equal (redex-match? Scheme p keyword-as-variable) #f)
  (test-equal (safe/bug-3? repeated-parameter) #f)
  (test-equal (redex-match? Scheme p repeated-parameter) #f)
  (test--> bug-4 shadowing-letrec
           (program '((λ () (letrec ([1 1]) 1)))))
  (test-equal (safe/bug-4? shadowing-letrec) #f)
  (test-equal (safe? shadowing-letrec) #t)
  (test-results))
