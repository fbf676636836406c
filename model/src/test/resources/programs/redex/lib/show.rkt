#lang racket
;; Prints each expression with its value, or with the first line of the error that it raises.
(require redex/reduction-semantics)
(provide show matches)

(define (describe thunk)
  (with-handlers ([exn:fail? (λ (e) (list 'error (exn:fail:redex? e) (car (string-split (exn-message e) "\n"))))])
    (thunk)))

(define-syntax-rule (show e ...)
  (begin (printf "~s\n  ~s\n" 'e (describe (λ () e))) ...))

(define-syntax-rule (matches language pattern datum)
  (for/list ([m (or (redex-match language pattern (term datum)) '())])
    (for/list ([b (match-bindings m)]) (list (bind-name b) (bind-exp b)))))
