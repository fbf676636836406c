#lang racket
(provide block)

(define-syntax (block stx)
  (syntax-case stx (define define-values)
    [(_) #'(void)]
    [(_ form ... (define . rest)) #'(let () form ... (define . rest) (void))]
    [(_ form ... (define-values . rest)) #'(let () form ... (define-values . rest) (void))]
    [(_ form ...) #'(let () form ...)]))
