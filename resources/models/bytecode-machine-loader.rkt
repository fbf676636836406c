#lang racket
;; The grammars of bytecode-machine.rkt (the thesis's
;; figures 8 and 9), and the loader (figure 10).
(require redex/reduction-semantics)
(provide Bytecode Runtime load)

;; Operands are offsets from the top of a stack.
(define-language Bytecode
  (e ::= (fetch n)
     (let-one e e) (let-void n e) (let-void-box n e)
     (boxenv n e)
     (install-value n e e) (install-value-box n e e)
     (application e e ...) (seq e e e ...)
     (branch e e e) (let-rec (l ...) e) (indirect x)
     (proc-const (τ ...) e) (case-lam l ...) l v)
  ;; -clr clears the slot; -noclr promises that nothing will.
  (fetch ::= loc loc-noclr loc-clr
         loc-box loc-box-noclr loc-box-clr)
  ;; Parameters, the slots to capture, and a body.
  (l ::= (lam (τ ...) (n ...) e))
  (τ ::= val ref)
  (v ::= number void 'variable boolean)
  (n ::= natural)
  (x ::= variable))

(define-extended-language Runtime Bytecode
  ;; The last value, stack, heap, text and instructions.
  (p ::= (u S H T (i ...)) error)
  (u ::= v uninit (box x))
  ;; The stack is in segments, the top one first. A frame
  ;; is three: scratch space, captured values, arguments.
  (S ::= ((u ...) ...))
  (H ::= ([x h] ...))
  (h ::= v ((clos n (u ...) x) ...))
  (T ::= ([x e] ...))
  (i ::= e (swap n) (set n) (set-box n) (branch e e)
     framepush framepop jump (reorder jump (e m) ...))
  (jump ::= (call n) (self-call x))
  ;; Where an operand's value goes: ? is the register.
  (m ::= n ?)
  ;; A loaded lam has an arity, and its body is in T.
  (l ::= (lam n (n ...) x))
  (e ::= .... (self-app x e e ...))
  (v ::= .... undefined (clos x)))

;; The procedure that we are in tail position of, if it
;; has captured itself: the slot where that copy now is.
(struct self (slot arity label))

(define (pushed count φ)
  (and φ (self (+ (self-slot φ) count)
               (self-arity φ) (self-label φ))))

;; The first state for e. `cycles` is a list of [x e],
;; which says what each (indirect x) stands for.
(define (load e [cycles '()])
  (define heap '())
  (define text '())
  (define taken (map first cycles))
  (define (name! stem)
    (set! taken (cons (variable-not-in taken stem) taken))
    (first taken))

  ;; `slot` is where a let-rec puts this lam, or #f.
  (define (load-lam l [slot #f])
    (match-define `(lam ,τs ,captured ,body) l)
    (define label (name! 'code))
    (define copies (indexes-of captured slot))
    (define φ (and (pair? copies)
                   (self (last copies) (length τs) label)))
    (define code (walk body φ))
    (set! text (cons (list label code) text))
    `(lam ,(length τs) ,captured ,label))

  (define (walk e [φ #f])
    (match e
      [`(application (loc-noclr ,n) ,es ...)
       #:when (and φ
                   (= (length es) (self-arity φ))
                   (= n (+ (self-slot φ) (length es))))
       `(self-app ,(self-label φ) (loc-noclr ,n)
                  ,@(map walk es))]
      [`(application ,es ...) `(application ,@(map walk es))]
      [`(let-one ,value ,body)
       `(let-one ,(walk value) ,(walk body (pushed 1 φ)))]
      [`(,(and form (or 'let-void 'let-void-box)) ,n ,body)
       `(,form ,n ,(walk body (pushed n φ)))]
      [`(boxenv ,n ,body) `(boxenv ,n ,(walk body φ))]
      [`(,(and form (or 'install-value 'install-value-box))
         ,n ,value ,body)
       `(,form ,n ,(walk value) ,(walk body φ))]
      [`(seq ,es ... ,final)
       `(seq ,@(map walk es) ,(walk final φ))]
      [`(branch ,test ,yes ,no)
       `(branch ,(walk test) ,(walk yes φ) ,(walk no φ))]
      [`(let-rec ,ls ,body)
       `(let-rec ,(map load-lam ls (range (length ls)))
                 ,(walk body φ))]
      [`(lam ,_ ...) (load-lam e)]
      [`(case-lam ,ls ...) `(case-lam ,@(map load-lam ls))]
      ;; A closed procedure is allocated once, here.
      [`(proc-const ,τs ,body)
       (match-define `(lam ,arity () ,label)
         (load-lam `(lam ,τs () ,body)))
       (define x (name! 'const))
       (set! heap (cons `[,x ((clos ,arity () ,label))] heap))
       `(clos ,x)]
      [_ e]))

  (define code (walk e))
  (define targets
    (for/list ([cycle cycles])
      (list (first cycle) (walk (second cycle)))))
  `(uninit (() () ()) ,heap ,(append targets text) (,code)))
