#lang racket
;; Runs seeded random programs through the bundled bytecode machine and through the one that is
;; installed with Redex, and prints each program on which their verdicts or results differ.
;; Arguments: the folder of the bundled models, and the number of programs.
(require redex/reduction-semantics
         (prefix-in their: redex/examples/racket-machine/reduction)
         (only-in redex/examples/racket-machine/verification bytecode-ok?))

(define (pick . choices) (list-ref choices (random (length choices))))

;; Offsets stay inside the frame, so that a fair share of the programs is accepted.
(define (program size depth)
  (define (part [pushed 0]) (program (- size 1 (random 2)) (+ depth pushed)))
  (define (lam depth kinds [fewest 0])
    (define captured (if (zero? depth) '() (for/list ([_ (random fewest 3)]) (random depth))))
    `(lam ,kinds ,captured ,(program (- size 1) (+ (length kinds) (length captured)))))
  (define (kinds) (make-list (random 3) 'val))
  (define (call operator count)
    `(application ,operator ,@(for/list ([_ count]) (part count))))
  (define (leaf)
    (if (and (> depth 0) (> (random 3) 0))
        `(,(pick 'loc 'loc 'loc-noclr 'loc-noclr 'loc-clr 'loc-box 'loc-box-noclr 'loc-box-clr)
          ,(random depth))
        (pick 1 2 #f ''a 'void)))
  (case (if (<= size 0) 'leaf (random 14))
    [(0 1) `(let-one ,(part 1) ,(part 1))]
    [(2) `(let-void 1 (install-value 0 ,(part 1) ,(part 1)))]
    [(3) `(let-void-box 1 ,(part 1))]
    [(4) `(,(pick 'install-value 'install-value-box) ,(random (max depth 1)) ,(part) ,(part))]
    [(5) `(boxenv ,(random (max depth 1)) ,(part))]
    [(6) `(seq ,(part) ,(part))]
    [(7) `(branch ,(part) ,(part) ,(part))]
    [(8) (let ([count (random 3)]) (call (part count) count))]
    [(9) (let ([count (random 3)])
           (call (lam (+ depth count) (for/list ([_ count]) (pick 'val 'val 'ref))) count))]
    ;; Their verifier, unlike the thesis's, rejects a let-rec's lam that captures nothing.
    [(10) `(let-void 1 (let-rec (,(lam (+ depth 1) (kinds) 1)) ,(part 1)))]
    [(11) (let ([ks (kinds)]) `(proc-const ,ks ,(program (- size 1) (length ks))))]
    [(12) (let ([count (random 3)])
            (call `(case-lam ,(lam (+ depth count) (kinds)) ,(lam (+ depth count) (kinds))) count))]
    [else (leaf)]))

;; The ends of e on their machine, or #f if it has too many states to tell.
(define (their-outcomes e)
  (define visited 0)
  (define ends
    (apply-reduction-relation* their:-> (term (their:load ,e ()))
                               #:cache-all? #t
                               #:stop-when (λ (_) (set! visited (+ visited 1)) (> visited 300))))
  (and (<= visited 300)
       (for/set ([end ends])
         (match end
           ['error 'error]
           [`((clos ,_) ,_ ,_ ,_ ()) 'procedure]
           [`((box ,_) ,_ ,_ ,_ ()) 'box]
           [`(,value ,_ ,_ ,_ ()) value]
           [_ 'stuck]))))

(define (verdict ends) (if (set-member? ends 'stuck) 'stuck ends))

(module+ main
  (match-define (vector folder count) (current-command-line-arguments))
  (define (ours name) (dynamic-require (build-path folder "bytecode-machine.rkt") name))
  (random-seed 1)
  (define programs (for/list ([_ (string->number count)]) (program 3 0)))
  (define (report e mine theirs)
    (unless (equal? mine theirs)
      (printf "~s: ours ~s, theirs ~s\n" e mine theirs)))
  (for ([e programs])
    (report e ((ours 'accepts?) e) (bytecode-ok? e))
    ;; Their machine raises an exception in some of the states where ours is stuck.
    (define theirs (with-handlers ([exn:fail:redex? (const (set 'stuck))]) (their-outcomes e)))
    (when theirs
      (report e (verdict ((ours 'outcomes) e)) (verdict theirs))))
  (printf "~a programs, ~a accepted\n" count (length (filter bytecode-ok? programs))))
