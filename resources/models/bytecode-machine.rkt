#lang racket
;; The MzScheme virtual machine and its bytecode verifier.
;; After Casey Klein, "Experience with Randomized Testing
;; in Programming Language Metatheory", section 6.
;;
;; The grammar and loader, the machine and the verifier
;; are in the files beside this one. Here are the claims
;; that tie them together, and the bugs that broke them.
(require redex/reduction-semantics
         "bytecode-machine-loader.rkt"
         "bytecode-machine-rules.rkt"
         "bytecode-machine-verifier.rkt")
(provide Bytecode step load accepts? outcomes
         next-instruction safe? confluent? sound?
         sound/bug-1? sound/bug-2? sound/bug-3?
         sound/bug-4? sound/bug-5? sound/bug-7?)

(define (outcome state)
  (match state
    ['error 'error]
    [`((clos ,_) ,_ ,_ ,_ ()) 'procedure]
    [`((box ,_) ,_ ,_ ,_ ()) 'box]
    [`(,value ,_ ,_ ,_ ()) value]
    [_ 'stuck]))

;; The ways in which e can end, within its first 500 states.
(define (outcomes e [cycles '()])
  (let explore ([todo (list (load e cycles))]
                [seen (set)]
                [ends (set)])
    (match todo
      [(cons state more)
       #:when (< (set-count seen) 500)
       (cond
         [(set-member? seen state) (explore more seen ends)]
         [else
          (define nexts (apply-reduction-relation step state))
          (explore (append more nexts)
                   (set-add seen state)
                   (if (null? nexts)
                       (set-add ends (outcome state))
                       ends))])]
      [_ ends])))

(define (never-stuck? ends) (not (set-member? ends 'stuck)))

(define (one-value? ends)
  (<= (set-count (set-subtract ends (set 'error 'stuck))) 1))

(define ((claim bugs . checks) e)
  (or (not (accepts? e #:bugs bugs))
      (let ([ends (outcomes e)])
        (andmap (λ (check) (check ends)) checks))))

;; What the verifier accepts never gets stuck, and gives
;; the same value however it is optimised.
(define safe? (claim '() never-stuck?))
(define confluent? (claim '() one-value?))

;; Random offsets mostly point outside the frame, and random
;; counts are vast. Like the thesis's generator, this brings
;; them into range; it leaves a sensible program as it is.
(define (fit e [depth 0])
  (define (in e [pushed 0]) (fit e (+ depth pushed)))
  (define (offset n) (modulo n (max depth 1)))
  (match e
    [`(let-one ,es ...) `(let-one ,@(map (curryr in 1) es))]
    [`(,(and form (or 'let-void 'let-void-box)) ,n ,body)
     `(,form ,(modulo n 4) ,(in body (modulo n 4)))]
    [`(application ,f ,es ...)
     `(application ,@(map (curryr in (length es)) (cons f es)))]
    [`(proc-const ,τs ,body)
     `(proc-const ,τs ,(fit body (length τs)))]
    [`(lam ,τs ,ns ,body)
     `(lam ,τs ,(map offset ns)
           ,(fit body (+ (length τs) (length ns))))]
    [`(let-rec ,ls ,body) `(let-rec ,(map in ls) ,(in body))]
    [`(,(and form (or 'seq 'branch 'case-lam)) ,es ...)
     `(,form ,@(map in es))]
    [`(,form ,(? natural? n) ,es ...)
     `(,form ,(offset n) ,@(map in es))]
    [_ e]))

;; To search with: both claims, of a verifier with the
;; given bugs, about a program once it is fitted.
(define (both . bugs)
  (compose (claim bugs never-stuck? one-value?) fit))
(define sound? (both))
(define sound/bug-1? (both 1))
(define sound/bug-2? (both 2))
(define sound/bug-3? (both 3))
(define sound/bug-4? (both 4))
(define sound/bug-5? (both 5))
(define sound/bug-7? (both 7))

;; A short label for a state.
(define (next-instruction state)
  (match state
    [`(,_ ,_ ,_ ,_ ((,name ,_ ...) ,_ ...)) (~a name)]
    [`(,_ ,_ ,_ ,_ (,instruction ,_ ...)) (~a instruction)]
    [_ (~s (outcome state))]))

;; A procedure and its two arguments are on the stack.
(define three-operands
  '(uninit (((clos f) 22 33) () ())
           ([f ((clos 2 (11) body))])
           ([body (loc 0)])
           ((application (loc-noclr 2) (loc-noclr 3)
                         (loc-noclr 4)))))

;; (letrec ([f (λ () (f))]) (f))
(define endless
  '(let-void 1
     (let-rec ((lam () (0) (application (loc-noclr 0))))
       (application (loc-noclr 0)))))

;; The thesis's programs, each with its bug and the ends
;; that it can come to.
(define exploits
  '([1 (stuck)
       (application (proc-const (val val) (loc 0))
                    (install-value 0 'x (boxenv 0 'y))
                    (loc-box 0))]
    [2 (stuck)
       (let-one 'x (branch #f (boxenv 0 'y) (loc-box 0)))]
    [2 (stuck)
       (let-one 'x (seq (branch #f (boxenv 0 'y) 'z)
                        (loc-box 0)))]
    [3 (stuck)
       (let-void 1
         (branch #f (let-rec ((lam () (0) 'x)) 'y) (loc 0)))]
    ;; The thesis gives no program for this one.
    [4 (stuck) (application (case-lam (lam () () (loc 0))))]
    [5 (stuck)
       (application
        (proc-const (val)
          (let-one (application (application (loc 1))) 'x))
        (proc-const () (lam () (0) (loc 0))))]
    ;; It lists this under bug 1, but slot 1 is let-one's.
    [7 ('x 'y)
       (let-one (proc-const (val) (loc 0))
         (application
          (loc-noclr 1)
          (install-value 1 (proc-const (val) 'x) 'y)))]
    [7 ('x 'y)
       (let-one 'x
         (application (proc-const (val val) (loc 0))
                      (loc-noclr 2)
                      (install-value 2 'y 'z)))]
    [7 ('a 'b)
       (let-one 'a
         (let-void 1
           (let-rec ((lam (val) (0 1)
                       (branch (loc 2)
                               (loc 1)
                               (install-value 1 'b
                                 (application (loc-noclr 1)
                                              #t)))))
             (application (loc 1) #f))))]
    [7 (stuck)
       (let-one (proc-const () void)
         (let-void 1
           (let-rec ((lam () (0 1)
                       (seq (application (loc 1))
                            (boxenv 1
                              (application (loc-noclr 0))))))
             (application (loc 0)))))]))

(define (exploit bug) (third (assv bug exploits)))

(module+ main
  (require redex/gui)
  ;; A loop with and without the self-app shortcut: two
  ;; cycles (the thesis's figure 18).
  (traces step (load endless) #:pp next-instruction)
  ;; Operands in all six orders, and one call (figure 17).
  (traces step three-operands #:pp next-instruction)
  ;; Bug 7 lets in a program that has two values.
  (traces step (load (exploit 7)) #:pp next-instruction)
  ;; Bug 2 lets in one that takes a value for a box.
  (stepper step (load (exploit 2))))

(module+ test
  (define-syntax-rule (test-program e end)
    (test-equal (list (accepts? 'e) (outcomes 'e))
                (list #t (set 'end))))
  (test-program (let-one 1 (seq (loc-noclr 0) (loc 0))) 1)
  (test-program (let-one 1 (branch #f (loc-noclr 0)
                                   (loc-clr 0)))
                1)
  (test-program (let-void-box 1 (loc-box 0)) undefined)
  (test-program (let-void 1
                  (install-value 0 'a
                    (boxenv 0
                      (install-value-box 0 'b (loc-box 0)))))
                'b)
  (test-program (application (case-lam (lam () () 0)
                                       (lam (val) () (loc 0)))
                             5)
                5)
  (test-program (let-void-box 1
                  (application (lam (ref) () (loc-box 0))
                               (loc 1)))
                undefined)
  (test-program (application 1) error)
  (test-program (application (proc-const () 1) 2) error)
  (test-program (lam () () 1) procedure)

  (define-syntax-rule (test-rejected e)
    (test-equal (accepts? 'e) #f))
  (test-rejected (let-one #t (boxenv 0 (branch (loc 0) 1 2))))
  (test-rejected (let-one 1 (seq (loc-noclr 0) (loc-clr 0))))
  (test-rejected (let-one 1 (seq (branch 1 (loc-clr 0) 2)
                                 (loc 0))))
  (test-rejected (lam (ref) () (loc-box 0)))
  (test-rejected (indirect nowhere))

  (define knot
    '([x1 (proc-const () (application (indirect x1)))]))
  (test-equal (accepts? '(indirect x1) knot) #t)
  (test-equal (outcomes '(application (indirect x1)) knot)
              (set))

  ;; Figure 17: six orders, and all of them give 11.
  (define (labelled name state)
    (for/list ([s (apply-reduction-relation*
                   step state #:all? #t #:cache-all? #t)]
               #:when (equal? (next-instruction s) name))
      s))
  (test-equal (length (labelled "reorder" three-operands)) 6)
  (test-equal (length (labelled "call" three-operands)) 1)
  (test-equal
   (map outcome (apply-reduction-relation* step three-operands))
   '(11))

  ;; Figure 18: two ways round from the self-app.
  (define loop (first (labelled "self-app" (load endless))))
  (define (way-back state)
    (if (equal? state loop)
        '()
        (cons (next-instruction state)
              (way-back
               (first (apply-reduction-relation step state))))))
  (test-equal
   (list->set (map way-back (apply-reduction-relation step loop)))
   (set '("reorder" "self-call")
        '("application" "reorder" "framepush" "loc-noclr"
          "framepop" "call")))
  (test-equal (accepts? endless) #t)

  (test-equal (fit '(let-void 9 (let-one (loc 7) (loc 0))))
              '(let-void 1 (let-one (loc 1) (loc 0))))

  ;; Each program is rejected, unless its bug is switched
  ;; on; and then it goes wrong.
  (for ([entry exploits])
    (match-define (list bug ends e) entry)
    (test-equal (list (accepts? e)
                      (accepts? e #:bugs (list bug))
                      (outcomes e)
                      ((both bug) e))
                (list #f #t (list->set ends) #f)))
  (test-results))
