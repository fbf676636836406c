#lang racket
;; A validation suite for Scheme, after Queinnec (1989):
;; a stream of programs, and a denotational semantics
;; that says what each of them must do.
;;   contractum suite generate scheme-suite.rkt
;;     -s programs --meaning meaning --take 10000 -o s.suite
;;   contractum suite run s.suite --scheme guile
(require contractum/cstream)
(provide programs scheme-forms control-forms state-forms
         meaning)

;; ---- Programs

(define variables (make-Enumerated-CStream 1 '(x y)))
(define atoms (make-Enumerated-CStream 1 '(x y call/cc #f)))

;; The paper's grammar, with #f so that if has two ways.
(define scheme-forms
  (make-Recursive-CStream self
    (++ atoms
        (+ (kleene self)
           (let ([body (kleene self)]) `(begin . ,body))
           (let ([test self] [yes self] [no self])
             `(if ,test ,yes ,no))
           (let ([name variables] [form self])
             `(set! ,name ,form))
           (let ([names (kleene variables)] [body self])
             `(lambda ,names ,body))
           (let ([name variables]) (list 'quote name))))))

;; The sub-grammar of lambda and call/cc. Scope and
;; continuations go wrong only in deep programs, so
;; here a parameter and a call cost nothing.
(define names (make-Enumerated-CStream 1 '(x y call/cc)))
(define data (make-Enumerated-CStream 1 '('a)))
(define operators
  (make-Recursive-CStream self
    (++ names
        (+ (make-Product-CStream self control-forms list +)
           (let ([body control-forms]) `(lambda (x) ,body))
           (let ([body control-forms]) `(lambda (y) ,body))))))
(define control-forms
  (make-Recursive-CStream self (++ data operators)))

;; The sub-grammar of assignment, in a frame that costs
;; nothing, where x is a variable and y a continuation.
(define state-forms
  (let ([leaves (make-Enumerated-CStream 1 '(x 'b))])
    (make-Transduce-CStream
     (make-Recursive-CStream self
       (++ leaves
           (+ (let ([form self]) `(set! x ,form))
              (let ([form self]) `(y ,form))
              (let ([test self]) `(if ,test x 'c))
              (let ([one self] [two self]) `(begin ,one ,two)))))
     (λ (body)
       `((lambda (x) (call/cc (lambda (y) ,body))) #f))
     values)))

;; All three, without the programs that a free variable
;; or a repeated parameter makes dull.
(define programs
  (CStream-alpha-distinct
   (CStream-filter
    (λ (form) (sensible? form '(call/cc)))
    (make-Recursive-CStream all
      (+ state-forms scheme-forms control-forms)))))

(define (sensible? form scope)
  (cond
    [(symbol? form) (memq form scope)]
    [(is? 'lambda form)
     (and (not (repeats-parameter? form))
          (sensible? (third form) (append (second form) scope)))]
    [else (andmap (λ (part) (sensible? part scope))
                  (parts form))]))

;; ---- Syntax

(define (is? keyword form)
  (and (pair? form) (eq? (car form) keyword)))

(define (parts form)
  (if (pair? form)
      (case (car form)
        [(quote) '()]
        [(lambda) (cddr form)]
        [(begin if set!) (cdr form)]
        [else form])
      '()))

(define (anywhere? holds? form)
  (or (holds? form)
      (ormap (λ (part) (anywhere? holds? part)) (parts form))))

(define (repeats-parameter? form)
  (and (is? 'lambda form) (check-duplicates (second form))))

(define (assigns? name form)
  (anywhere? (λ (part) (and (is? 'set! part)
                            (eq? (second part) name)))
             form))

;; ---- Domains
;; An environment ρ maps names to bindings, and a store σ
;; maps locations to values. A continuation κ takes a value
;; and a store to an answer: (value DATUM), (error WHY) or
;; (skip WHY). A function takes arguments, σ and κ.

(struct binding (location assigned?))
(struct store (cells fuel))
(struct function (apply))
(define unspecified (string->uninterned-symbol "unspecified"))

(define (fetch σ location) (hash-ref (store-cells σ) location))
(define (update σ location value)
  (store (hash-set (store-cells σ) location value)
         (store-fuel σ)))
(define (fresh-location σ) (hash-count (store-cells σ)))

;; Calls that a program may make before it counts as endless.
(define fuel 200)

;; ---- Semantics

(define (meaning program)
  (if (anywhere? repeats-parameter? program)
      '(error "a parameter is repeated")
      (evaluate program
                (hasheq 'call/cc (binding 0 #f))
                (store (hash 0 call/cc-function) fuel)
                (λ (value σ) (using value observe)))))

(define (observe value)
  (list 'value (if (function? value) '<procedure> value)))

;; The value of set! may be passed around but not looked at.
(define (using value use)
  (if (eq? value unspecified)
      '(skip "the value of set! is unspecified")
      (use value)))

(define (evaluate form ρ σ κ)
  (cond
    [(symbol? form)
     (if (hash-has-key? ρ form)
         (κ (fetch σ (binding-location (hash-ref ρ form))) σ)
         '(error "a variable is unbound"))]
    [(not (pair? form)) (κ form σ)]
    [else
     (case (car form)
       [(quote) (κ (second form) σ)]
       [(lambda) (κ (closure (second form) (cddr form) ρ) σ)]
       [(begin) (evaluate-sequence (cdr form) ρ σ κ)]
       [(if) (evaluate-if form ρ σ κ)]
       [(set!) (assign (second form) (third form) ρ σ κ)]
       [else (evaluate-in-any-order
              form ρ σ
              (λ (all σ) (call (car all) (cdr all) σ κ)))])]))

(define (evaluate-sequence forms ρ σ κ)
  (evaluate (car forms) ρ σ
            (if (null? (cdr forms))
                κ
                (λ (ignored σ)
                  (evaluate-sequence (cdr forms) ρ σ κ)))))

(define (evaluate-if form ρ σ κ)
  (evaluate (second form) ρ σ
            (λ (value σ)
              (using value
                     (λ (test)
                       (evaluate (if test (third form) (fourth form))
                                 ρ σ κ))))))

(define (assign name form ρ σ κ)
  (define place (hash-ref ρ name #f))
  (if (and place (binding-assigned? place))
      (evaluate form ρ σ
                (λ (value σ)
                  (κ unspecified
                     (update σ (binding-location place) value))))
      '(skip "it assigns a global variable")))

(define (closure names body ρ)
  (function
   (λ (arguments σ κ)
     (let bind ([names names] [arguments arguments] [ρ ρ] [σ σ])
       (cond
         [(and (null? names) (null? arguments))
          (evaluate-sequence body ρ σ κ)]
         [(or (null? names) (null? arguments)) wrong-count]
         [else
          (define name (car names))
          (define location (fresh-location σ))
          (define assigned? (assigns? name (cons 'begin body)))
          (bind (cdr names) (cdr arguments)
                (hash-set ρ name (binding location assigned?))
                (update σ location (car arguments)))])))))

(define wrong-count '(error "a wrong number of arguments"))

(define (call value arguments σ κ)
  (using value
         (λ (f)
           (cond
             [(not (function? f)) '(error "not a procedure")]
             [(zero? (store-fuel σ)) '(skip "it does not end")]
             [else ((function-apply f)
                    arguments
                    (store (store-cells σ) (- (store-fuel σ) 1))
                    κ)]))))

(define call/cc-function
  (function
   (λ (arguments σ κ)
     (if (= (length arguments) 1)
         (call (car arguments) (list (continuation κ)) σ κ)
         wrong-count))))

(define (continuation κ)
  (function
   (λ (arguments σ abandoned)
     (if (= (length arguments) 1)
         (κ (car arguments) σ)
         '(skip "a continuation gets several values or none")))))

;; The parts of a call are evaluated in an order that the
;; standard leaves open. So every order is tried, and there
;; is an answer only if all agree. A part with no effect,
;; which no effect can reach, goes first in all of them.
(define (evaluate-in-any-order forms ρ σ κ)
  (let next ([todo (range (length forms))] [done (hash)] [σ σ])
    (define (choose i)
      (evaluate (list-ref forms i) ρ σ
                (λ (value σ)
                  (next (remv i todo) (hash-set done i value) σ))))
    (cond
      [(null? todo)
       (κ (build-list (length forms) (λ (i) (hash-ref done i))) σ)]
      [(findf (λ (i) (inert? (list-ref forms i) ρ)) todo) => choose]
      [else (agreed choose todo)])))

(define (inert? form ρ)
  (if (symbol? form)
      (and (hash-has-key? ρ form)
           (not (binding-assigned? (hash-ref ρ form))))
      (or (not (pair? form)) (is? 'quote form) (is? 'lambda form))))

(define (agreed answer-of choices)
  (define answer (answer-of (car choices)))
  (if (or (null? (cdr choices)) (is? 'skip answer))
      answer
      (let ([other (agreed answer-of (cdr choices))])
        (cond
          [(is? 'skip other) other]
          [(and (is? 'error answer) (is? 'error other)) answer]
          [(equal? answer other) answer]
          [else '(skip "the order of arguments matters")]))))

(module+ test
  (require rackunit)
  (check-equal? (meaning '(call/cc call/cc)) '(value <procedure>))
  (check-equal? (meaning '((call/cc call/cc) (call/cc call/cc)))
                '(skip "it does not end"))
  (check-equal? (meaning '(((lambda (x) (lambda (y) x)) 'a) 'b))
                '(value a))
  (check-equal? (meaning '((lambda (x) (begin (set! x 'b) x)) 'a))
                '(value b))
  (check-equal? (meaning '((lambda (x) (set! x x)) 'a))
                '(skip "the value of set! is unspecified"))
  (check-equal? (meaning '(call/cc (lambda (x) ((x 'a) (x 'b)))))
                '(skip "the order of arguments matters"))
  (check-equal? (meaning '(call/cc (lambda (x) ((x 'a) (x 'a)))))
                '(value a))
  (check-equal? (meaning '(call/cc 'a)) '(error "not a procedure")))
