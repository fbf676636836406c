#lang racket
;; The verifier of bytecode-machine.rkt (the thesis's
;; figures 20 to 27): it runs a program on a stack of
;; slot states, in place of values.
;;
;; The thesis keeps logs in order to undo a branch's
;; effects. Here the stacks before and after are compared.
(require redex/reduction-semantics
         "bytecode-machine-loader.rkt")
(provide Abstract verify accepts?)

(define-extended-language Abstract Bytecode
  (s ::= (û ...))
  ;; not: cleared, or kept for an application's own use.
  ;; -nc: it has been promised that nothing will clear it.
  (û ::= uninit not plain boxed)
  (plain ::= imm imm-nc)
  (boxed ::= box box-nc)
  ;; In tail position of a procedure that captured itself:
  ;; its own slot, its arity, and where its captured
  ;; values start and what they were. Otherwise ∅.
  (f ::= (n n n s) ∅)
  (b ::= boolean)
  ;; The bugs that are switched on, by the thesis's numbers.
  (B ::= (n ...)))

(define-metafunction Abstract
  [(bug? n (_ ... n _ ...)) #t]
  [(bug? n B) #f])

(define-metafunction Abstract
  [(at n s) ,(and (< (term n) (length (term s)))
                  (list-ref (term s) (term n)))])

(define-metafunction Abstract
  [(set û n s) ,(list-set (term s) (term n) (term û))])

(define-metafunction Abstract
  [(push n û s) ,(append (make-list (term n) (term û))
                         (term s))])

(define-metafunction Abstract
  [(pop n s) ,(drop (term s) (term n))])

(define-metafunction Abstract
  [(plus n ...) ,(apply + (term (n ...)))])

(define-metafunction Abstract
  [(size (any ...)) ,(length (term (any ...)))])

(define-metafunction Abstract
  [(shift n ∅) ∅]
  [(shift n (n_self n_arity n_start s))
   ((plus n n_self) n_arity (plus n n_start) s)])

;; A slot's state after a fetch, or #f if that is illegal.
;; If the result is ignored, a box may be fetched directly.
(define-metafunction Abstract
  [(after loc plain b) plain]
  [(after loc-noclr plain b) imm-nc]
  [(after loc-clr imm b) not]
  [(after loc-box boxed b) boxed]
  [(after loc-box-noclr boxed b) box-nc]
  [(after loc-box-clr box b) not]
  [(after fetch boxed #t) (after (through-box fetch) boxed #f)]
  [(after fetch any b) #f])

(define-metafunction Abstract
  [(through-box loc) loc-box]
  [(through-box loc-noclr) loc-box-noclr]
  [(through-box loc-clr) loc-box-clr]
  [(through-box fetch) fetch])

;; What the else branch sees, from a slot's states before
;; and after the then branch: clears and promises undone.
(define-metafunction Abstract
  [(undo û not) û]
  [(undo imm imm-nc) imm]
  [(undo box box-nc) box]
  [(undo _ û) û])

;; After both branches, what either cleared is cleared.
(define-metafunction Abstract
  [(join not _) not]
  [(join _ û) û])

;; Bug 1: a program can get at an application's slots.
(define-metafunction Abstract
  [(reserve B n s)
   (push n ,(if (term (bug? 1 B)) 'uninit 'not) s)])

;; (verify B e s n b f s_out): e takes the stack from s to
;; s_out. The top n slots were pushed since the nearest
;; branch, and only those may be filled or boxed. b says
;; whether e's result is ignored.
(define-judgment-form Abstract
  #:mode (verify I I I I I I O)
  [------------------------ "constant"
   (verify B v s n b f s)]

  [------------------------------------ "indirect"
   (verify B (indirect x) s n b f s)]

  [(where û (after fetch (at n_slot s) b))
   --------------------------------------- "fetch"
   (verify B (fetch n_slot) s n b f (set û n_slot s))]

  [(verify-each B (e ...) s n #t s_1)
   (verify B e_last s_1 n b f s_2)
   ------------------------------------------- "seq"
   (verify B (seq e ... e_last) s n b f s_2)]

  [(verify B e s n #f ∅ (û_0 ...))
   (verify B e_1 (û_0 ...) 0 b f (û_1 ...))
   (verify B e_2 ((undo û_0 û_1) ...) 0 b f (û_2 ...))
   --------------------------------------------------- "branch"
   (verify B (branch e e_1 e_2) s n b f ((join û_1 û_2) ...))]

  [(verify B e_1 (push 1 uninit s) (plus n 1) #f ∅
           (uninit û ...))
   (verify B e_2 (imm û ...) (plus n 1) b (shift 1 f) s_2)
   ------------------------------------------------ "let-one"
   (verify B (let-one e_1 e_2) s n b f (pop 1 s_2))]

  [(verify B e (push n_k uninit s) (plus n n_k) b
           (shift n_k f) s_1)
   --------------------------------------------- "let-void"
   (verify B (let-void n_k e) s n b f (pop n_k s_1))]

  [(verify B e (push n_k box s) (plus n n_k) b
           (shift n_k f) s_1)
   ----------------------------------------- "let-void-box"
   (verify B (let-void-box n_k e) s n b f (pop n_k s_1))]

  [(verify B e_1 s n #f ∅ s_1)
   (where û (fill B (at n_slot s_1) ,(< (term n_slot) (term n))))
   (verify B e_2 (set û n_slot s_1) n b f s_2)
   ---------------------------------------- "install-value"
   (verify B (install-value n_slot e_1 e_2) s n b f s_2)]

  [(verify B e_1 s n #f ∅ s_1)
   (where boxed (at n_slot s_1))
   (verify B e_2 s_1 n b f s_2)
   ------------------------------------ "install-value-box"
   (verify B (install-value-box n_slot e_1 e_2) s n b f s_2)]

  ;; Bug 2: one branch can box a slot that outlives it.
  [(where imm (at n_slot s))
   (side-condition ,(or (< (term n_slot) (term n))
                        (term (bug? 2 B))))
   (verify B e (set box n_slot s) n b f s_1)
   ----------------------------------------- "boxenv"
   (verify B (boxenv n_slot e) s n b f s_1)]

  ;; Bug 3: likewise, it can fill one with a let-rec.
  [(where ((lam (val ...) _ _) ...) (l ...))
   (where b_local ,(or (<= (length (term (l ...))) (term n))
                       (term (bug? 3 B))))
   (where (û_new ...) ((fill B û_old b_local) ...))
   (where s_1 (û_new ... û ...))
   (where (n_slot ...) ,(range (length (term (l ...)))))
   (verify-lam B l s_1 n_slot) ...
   (verify B e s_1 n b f s_2)
   -------------------------------------------- "let-rec"
   (verify B (let-rec (l ..._k) e) (û_old ..._k û ...)
           n b f s_2)]

  [(verify-lam B l s #f)
   ----------------------------------------------------- "lam"
   (verify B (name l (lam (val ...) _ _)) s n b f s)]

  [(verify B (lam (τ ...) () e) s n b f s_1)
   --------------------------------------------- "proc-const"
   (verify B (proc-const (τ ...) e) s n b f s_1)]

  [(where #f (bug? 4 B))
   (verify B l s n b f s_l) ...
   --------------------------------------- "case-lam"
   (verify B (case-lam l ...) s n b f s)]

  [(where #t (bug? 4 B))
   --------------------------------------- "bug 4: no check"
   (verify B (case-lam l ...) s n b f s)]

  [(where #f (known-procedure e_f))
   (where n_k (size (e ...)))
   (verify-each B (e_f e ...) (reserve B n_k s)
                (plus n n_k) #f s_1)
   (side-condition (self-call-ok? B e_f n_k (shift n_k f) s_1))
   ------------------------------------------ "application"
   (verify B (application e_f e ...) s n b f (pop n_k s_1))]

  ;; Only here, where it is seen, may a procedure take boxes.
  [(where (name l (lam (τ ...) _ _)) (known-procedure e_f))
   (where n_k (size (e ...)))
   (verify-lam B l (reserve B n_k s) #f)
   (where (e_arg ...) (arguments (τ ...) (e ...)))
   (verify-each B (e_arg ...) (reserve B n_k s)
                (plus n n_k) #f s_1)
   ----------------------------------- "direct application"
   (verify B (application e_f e ...) s n b f (pop n_k s_1))])

(define-judgment-form Abstract
  #:mode (verify-each I I I I I O)
  [---------------------------- "none"
   (verify-each B () s n b s)]

  [(verify B e_1 s n b ∅ s_1)
   (verify-each B (e ...) s_1 n b s_2)
   -------------------------------------- "next"
   (verify-each B (e_1 e ...) s n b s_2)])

;; A body starts with its captured values above its
;; arguments. any_self is the lam's slot in a let-rec, or #f.
(define-judgment-form Abstract
  #:mode (verify-lam I I I I)
  [(where (û ...) ((capture B n s) ...))
   (where s_body (û ... (parameter τ) ...))
   (where f (find-self any_self (n ...) (size (τ ...)) (û ...)))
   (verify B e s_body (size s_body) #f f _)
   ------------------------------------------------ "body"
   (verify-lam B (lam (τ ...) (n ...) e) s any_self)])

;; A slot's state once a value is installed, or #f. b says
;; whether the slot is local to the nearest branch.
;; Bug 7: a value that is there can be overwritten.
(define-metafunction Abstract
  [(fill B uninit #t) imm]
  [(fill B plain b) plain (where #t (bug? 7 B))]
  [(fill B any b) #f])

;; Bug 5: a lam can capture one slot beyond its frame.
(define-metafunction Abstract
  [(capture B n s) imm (where plain (at n s))]
  [(capture B n s) box (where boxed (at n s))]
  [(capture B n s) imm (where (#t n) ((bug? 5 B) (size s)))]
  [(capture B n s) #f])

(define-metafunction Abstract
  [(parameter val) imm]
  [(parameter ref) box])

(define-metafunction Abstract
  [(find-self n (n_before ... n) n_arity s)
   ((size (n_before ...)) n_arity 0 s)]
  [(find-self any (n ... _) n_arity s)
   (find-self any (n ...) n_arity s)]
  [(find-self any () n_arity s) ∅])

;; A self-call reuses the captured values on the stack, so
;; they must be as they were. Bug 7 minds only clearing.
(define-metafunction Abstract
  [(self-call-ok? B (loc-noclr n) n_arity
                  (n n_arity n_start (û_was ...)) s)
   ,(andmap values (term ((intact? B û_was û) ...)))
   (where (û ...) ,(take (term (pop n_start s))
                         (length (term (û_was ...)))))]
  [(self-call-ok? B e n f s) #t])

(define-metafunction Abstract
  [(intact? B imm plain) #t]
  [(intact? B box boxed) #t]
  [(intact? B imm boxed) (bug? 7 B)]
  [(intact? B _ _) #f])

(define-metafunction Abstract
  [(known-procedure l) l]
  [(known-procedure (proc-const (τ ...) e)) (lam (τ ...) () e)]
  [(known-procedure e) #f])

;; An argument for a `ref` must be a plain fetch of a box,
;; and is checked as a fetch through that box.
(define-metafunction Abstract
  [(arguments (val τ ...) (e_1 e ...))
   (e_1 ,@(term (arguments (τ ...) (e ...))))]
  [(arguments (ref τ ...) ((fetch n) e ...))
   (((through-box fetch) n)
    ,@(term (arguments (τ ...) (e ...))))
   (side-condition
    (not (eq? (term fetch) (term (through-box fetch)))))]
  [(arguments (ref τ ...) (e_1 e ...)) (illegal)]
  [(arguments _ any) any])

(define (indirections form)
  (match form
    [`(indirect ,x) (list x)]
    [(? list?) (append-map indirections form)]
    [_ '()]))

;; Is e accepted, with these cycles and these bugs?
(define (accepts? e [cycles '()] #:bugs [bugs '()])
  (define codes (cons e (map second cycles)))
  (and (subset? (indirections codes) (map first cycles))
       (for/and ([code codes])
         (judgment-holds (verify ,bugs ,code () 0 #f ∅ _)))))
