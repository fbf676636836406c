#lang racket
(provide cut)

(define-syntax-rule (cut part ...) (gather () () part ...))

;; Collects a parameter for each <>, and the parts of the call.
(define-syntax gather
  (syntax-rules (<> <...>)
    [(_ (slot ...) (done ...)) (λ (slot ...) (done ...))]
    [(_ (slot ...) (done ...) <...>) (λ (slot ... . more) (apply done ... more))]
    [(_ (slot ...) (done ...) <> part ...) (gather (slot ... x) (done ... x) part ...)]
    [(_ slots (done ...) next part ...) (gather slots (done ... next) part ...)]))
