#lang racket
;; The transitions of bytecode-machine.rkt (the thesis's
;; figures 11 to 16 and 19). A state is (u S H T (i ...)),
;; and the first instruction picks the rule.
(require redex/reduction-semantics
         "bytecode-machine-loader.rkt")
(provide step)

;; These two give `none` where the real machine would
;; crash. No rule accepts that, so the model is stuck.
(define-metafunction Runtime
  slot : n S -> u or none
  [(slot n S)
   u
   (where (u_all ...) ,(append* (term S)))
   (side-condition (< (term n) (length (term (u_all ...)))))
   (where u ,(list-ref (term (u_all ...)) (term n)))
   (side-condition (not (eq? (term u) 'uninit)))]
  [(slot n S) none])

(define-metafunction Runtime
  put : u n S -> S or none
  [(put u n ((u_top ...) any ...))
   (,(list-set (term (u_top ...)) (term n) (term u)) any ...)
   (side-condition (< (term n) (length (term (u_top ...)))))]
  [(put u n (any_top any ...))
   (any_top any_new ...)
   (where n_below ,(- (term n) (length (term any_top))))
   (where (any_new ...) (put u n_below (any ...)))]
  [(put u n S) none])

(define-metafunction Runtime
  [(push (u ...) ((u_top ...) any ...))
   ((u ... u_top ...) any ...)])

(define-metafunction Runtime
  [(blanks n) ,(make-list (term n) 'uninit)])

(define-metafunction Runtime
  [(indices (any ...)) ,(range (length (term (any ...))))])

;; An unused heap name for each item.
(define-metafunction Runtime
  [(addresses (any ...) H)
   ,(variables-not-in (term H)
                      (map (const 'a) (term (any ...))))])

;; A closure's record; `none` is in it if a capture fails.
(define-metafunction Runtime
  [(close (lam n (n_slot ...) x) S)
   (clos n ((slot n_slot S) ...) x)])

;; Evaluates each operand in a frame of its own, into a slot.
(define-metafunction Runtime
  [(operands (e n) ...)
   ,(append* (term ((framepush e framepop (set n)) ...)))])

(define stack-rules
  (reduction-relation
   Runtime
   (--> (_ S H T ((fetch n) i ...))
        (u S_new H T (i ...))
        (where u (fetched fetch (slot n S) H))
        (where S_new ,(if (memq (term fetch)
                                '(loc-clr loc-box-clr))
                          (term (put uninit n S))
                          (term S)))
        (computed-name (term fetch)))
   (--> (u S H T ((set n) i ...))
        (u S_new H T (i ...))
        (where S_new (put u n S))
        "set")
   (--> (v S (any_1 ... [x _] any_2 ...) T ((set-box n) i ...))
        (v S (any_1 ... [x v] any_2 ...) T (i ...))
        (where (box x) (slot n S))
        "set-box")
   (--> (u S H T ((swap n) i ...))
        (u_slot (put u n S) H T (i ...))
        (where u_slot (slot n S))
        "swap")
   (--> (u (any ...) H T (framepush i ...))
        (u (() () () any ...) H T (i ...))
        "framepush")
   (--> (u (_ _ _ any ...) H T (framepop i ...))
        (u (any ...) H T (i ...))
        "framepop")
   (--> (u S H T ((install-value n e_1 e_2) i ...))
        (u S H T (framepush e_1 framepop (set n) e_2 i ...))
        "install-value")
   (--> (u S H T ((install-value-box n e_1 e_2) i ...))
        (u S H T
           (framepush e_1 framepop (set-box n) e_2 i ...))
        "install-value-box")
   (--> (u S (name H (any ...)) T ((boxenv n e) i ...))
        (u (put (box x) n S) ([x v] any ...) T (e i ...))
        (where v (slot n S))
        (where (x) (addresses (v) H))
        "boxenv")
   (--> (u S H T ((let-one e_1 e_2) i ...))
        (u (push (uninit) S) H T
           (framepush e_1 framepop (set 0) e_2 i ...))
        "let-one")
   (--> (u S H T ((let-void n e) i ...))
        (u (push (blanks n) S) H T (e i ...))
        "let-void")
   (--> (u S (name H (any ...)) T ((let-void-box n e) i ...))
        (u (push ((box x) ...) S) ([x undefined] ... any ...)
           T (e i ...))
        (where (x ...) (addresses (blanks n) H))
        "let-void-box")))

(define-metafunction Runtime
  [(fetched loc any H) any]
  [(fetched loc-noclr any H) any]
  [(fetched loc-clr any H) any]
  [(fetched fetch (box x) (_ ... [x v] _ ...)) v]
  [(fetched fetch any H) none])

(define-metafunction Runtime
  [(put-all () n S) S]
  [(put-all (u_1 u ...) n S)
   (put-all (u ...) ,(+ (term n) 1) S_new)
   (where S_new (put u_1 n S))]
  [(put-all _ n S) none])

(define closure-rules
  (reduction-relation
   Runtime
   (--> (_ S (name H (any ...)) T (l i ...))
        ((clos x) S ([x h] any ...) T (i ...))
        (where h ((close l S)))
        (where (x) (addresses (h) H))
        "lam")
   (--> (_ S (name H (any ...)) T ((case-lam l ...) i ...))
        ((clos x) S ([x h] any ...) T (i ...))
        (where h ((close l S) ...))
        (where (x) (addresses (h) H))
        "case-lam")
   ;; The pointers go on the stack first, to be captured.
   (--> (u S (name H (any ...)) T ((let-rec (l ...) e) i ...))
        (u S_new ([x h] ... any ...) T (e i ...))
        (where (x ...) (addresses (l ...) H))
        (where S_new (put-all ((clos x) ...) 0 S))
        (where (h ...) (((close l S_new)) ...))
        "let-rec")))

(define control-rules
  (reduction-relation
   Runtime
   (--> (_ S H T (v i ...)) (v S H T (i ...)) "value")
   (--> (u S H T ((branch e e_1 e_2) i ...))
        (u S H T
           (framepush e framepop (branch e_1 e_2) i ...))
        "branch")
   (--> (v S H T ((branch e _) i ...))
        (v S H T (e i ...))
        (side-condition (term v))
        "branch-true")
   (--> (#f S H T ((branch _ e) i ...))
        (#f S H T (e i ...))
        "branch-false")
   (--> (u S H T ((seq e_1 e_2 e_3 e ...) i ...))
        (u S H T
           (framepush e_1 framepop (seq e_2 e_3 e ...) i ...))
        "seq-many")
   (--> (u S H T ((seq e_1 e_2) i ...))
        (u S H T (framepush e_1 framepop e_2 i ...))
        "seq-two")
   (--> (u S H T ((indirect x) i ...))
        (u S H T (e i ...))
        (where (_ ... [x e] _ ...) T)
        "indirect")))

;; The clause of a closure that takes n arguments, or #f.
(define-metafunction Runtime
  [(clause n ((clos n any_captured x) _ ...))
   (any_captured x)]
  [(clause n (_ any ...)) (clause n (any ...))]
  [(clause n ()) #f])

;; Where the JIT compiler may optimise and the interpreter
;; does not, there is a rule for each, and the graph forks.
(define call-rules
  (reduction-relation
   Runtime
   (--> (u S H T ((application e_f e ...) i ...))
        (u (push (blanks n) S) H T
           ((reorder (call n) (e_f ?) (e n_e) ...) i ...))
        (where n ,(length (term (e ...))))
        (where (n_e ...) (indices (e ...)))
        "application")
   (--> (u S H T ((self-app _ e ...) i ...))
        (u S H T ((application e ...) i ...))
        "self-app")
   (--> (u S H T ((self-app x _ e ...) i ...))
        (u (push (blanks n) S) H T
           ((reorder (self-call x) (e n_e) ...) i ...))
        (where n ,(length (term (e ...))))
        (where (n_e ...) (indices (e ...)))
        "self-app-opt")
   ;; A loc-noclr may be put off until last.
   (--> (u S H T ((reorder jump any_1 ... ((loc-noclr n) m)
                           any_2 any_3 ...)
                  i ...))
        (u S H T ((reorder jump any_1 ... any_2 any_3 ...
                           ((loc-noclr n) m))
                  i ...))
        "reorder")
   (--> (u S H T ((reorder (call n) any ... (e_f ?)) i ...))
        (u S H T
           (i_e ... framepush e_f framepop (call n) i ...))
        (where (i_e ...) (operands any ...))
        "finalize-app-is-last")
   ;; The procedure waits in the last operand's slot.
   (--> (u S H T ((reorder (call n) any_1 ... (e_f ?)
                           any_2 ... (e n_e))
                  i ...))
        (u S H T (i_e ... framepush e framepop
                      (swap n_e) (call n) i ...))
        (where (i_e ...)
               (operands any_1 ... (e_f n_e) any_2 ...))
        "finalize-app-not-last")
   (--> (u S H T ((reorder (self-call x) any ...) i ...))
        (u S H T (i_e ... (self-call x) i ...))
        (where (i_e ...) (operands any ...))
        "finalize-self-app")
   ;; A call replaces the frame: tail calls take no space.
   (--> ((clos x) (any_top _ _ any ...) H T ((call n) i ...))
        ((clos x)
         (() any_captured ,(take (term any_top) (term n))
             any ...)
         H T (e i ...))
        (where (_ ... [x h] _ ...) H)
        (where (any_captured x_code) (clause n h))
        (where (_ ... [x_code e] _ ...) T)
        "call")
   ;; A self-call keeps the captured values where they are.
   (--> (u ((u_new ..._k _ ...) any_captured (_ ..._k) any ...)
           H T ((self-call x) i ...))
        (u (() any_captured (u_new ...) any ...)
           H T (e i ...))
        (where (_ ... [x e] _ ...) T)
        "self-call")
   (--> (v S H T ((call n) i ...))
        error
        (where #f ,(redex-match? Runtime (clos x) (term v)))
        "non-closure")
   (--> ((clos x) S (_ ... [x h] _ ...) T ((call n) i ...))
        error
        (where #f (clause n h))
        "app-arity")))

(define step
  (union-reduction-relations
   stack-rules closure-rules control-rules call-rules))
