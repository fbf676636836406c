#lang racket
;; Whatever of random testing does not depend on the random sequence.
(require redex/reduction-semantics)

;; What an expression gives or raises, and what it prints, without the lines that name this file.
(define-syntax-rule (show label e)
  (let ([out (open-output-string)])
    (define result
      (parameterize ([current-output-port out] [current-error-port out])
        (with-handlers ([exn:fail:redex:generation-failure? (λ (_) 'generation-failure)]
                        [exn:fail:redex:test?
                         (λ (x) (list (exn-message x)
                                      (exn:fail:redex:test-term x)
                                      (exn-message (exn:fail:redex:test-source x))))]
                        [exn:fail? (λ (_) 'raises)])
          e)))
    (writeln (list label result
                   (filter-not (λ (line) (string-contains? line "interface.rkt"))
                               (string-split (get-output-string out) "\n"))))))

(define-language L
  (e ::= n (+ e e))
  (n ::= natural)
  (light ::= red green)
  (nat ::= Z (S nat))
  (used ::= a b c)
  (x ::= variable-not-otherwise-mentioned))
(define R (reduction-relation L (--> (+ red red) 0 "reds") (--> (+ e 1) e "one")))
(define-metafunction L [(double Z) Z] [(double (S nat)) (S (S (double nat)))])
(define-judgment-form L #:mode (sum I I O)
  [(sum Z nat nat)]
  [(sum (S nat_1) nat_2 (S nat_3)) (sum nat_1 nat_2 nat_3)])
(define-judgment-form L #:mode (never I) [(never (S nat)) (never nat)])

(show 'passes (redex-check L e #t))
(show 'once (redex-check L e #t #:attempts 1))
(show 'default (parameterize ([default-check-attempts 7]) (redex-check L light #t)))
(show 'fails (redex-check L e #f))
(show 'quiet-pass (redex-check L e #t #:print? #f))
(show 'quiet-fail (counterexample-term (redex-check L e #f #:print? #f)))
(show 'struct (match (make-counterexample 1) [(struct counterexample (t)) t]))
(show 'raises (redex-check L e (error 'boom "no")))
(show 'quiet-raise (redex-check L e (error 'boom "no") #:print? #f))
(show 'prepare (redex-check L e #f #:prepare (λ (t) `(+ ,t ,t))))
(show 'prepare-raises (redex-check L e #t #:prepare (λ (t) (error 'boom "no")) #:print? #f))
(show 'source (redex-check L any #t #:source R #:attempts 7))
(show 'source-fails (redex-check L any #f #:source R))
(show 'in-order (redex-check L light #:in-order (writeln (term light)) #:attempts 3))
(show 'ad-hoc (redex-check L e #:ad-hoc #t #:attempts 5 #:attempt-size (λ (_) 2)))
(show 'enum (redex-check L natural #:enum 10 (< (term natural) 10) #:attempts 50))
(show 'uniform (redex-check L e #:uniform-at-random 0.1 #t #:attempts 5))
(show 'relation (check-reduction-relation R pair? #:attempts 2))
(show 'relation-fails (check-reduction-relation R (λ (_) #f)))
(show 'metafunction (check-metafunction double list? #:attempts 1))
(show 'bad-attempts (redex-check L e #t #:attempts -1))
(show 'sizes (map default-attempt-size '(0 1 2 4 5 24 25 26 125 1000)))

(show 'impossible (generate-term L (side-condition e #f) 3))
(show 'pigeonholes (generate-term L (light_!_1 light_!_1 light_!_1) 3))
(show 'bad-size (generate-term L e -1))
(show 'least ((generate-term L nat) 0 #:attempt-num 9 #:retries 2))
(for ([terms (list (generate-term L light #:i-th) (generate-term L boolean #:i-th)
                   (generate-term L natural #:i-th) (generate-term L integer #:i-th)
                   (generate-term L string #:i-th) (generate-term L nat #:i-th)
                   (generate-term L x #:i-th) (generate-term L (variable-prefix p:) #:i-th))])
  (show 'i-th (build-list 5 terms)))
(show 'guarded-i-th (generate-term L (side-condition e #t) #:i-th 0))

(show 'backwards (generate-term L #:satisfying (sum nat (S Z) (S (S Z))) 3))
(show 'half (generate-term L #:satisfying (double nat) = (S (S Z)) 3))
(show 'odd (generate-term L #:satisfying (double nat) = (S Z) 3))
(show 'unsatisfiable (generate-term L #:satisfying (never nat) 3))
(show 'satisfying (redex-check L #:satisfying (sum nat_1 nat_2 nat_3)
                               (judgment-holds (sum nat_2 nat_1 nat_3)) #:attempts 20))
(show 'distinct (let ([next (redex-generator L (sum nat_1 nat_2 nat_3) 3)])
                  (check-duplicates (for/list ([_ 30]) (next)))))
