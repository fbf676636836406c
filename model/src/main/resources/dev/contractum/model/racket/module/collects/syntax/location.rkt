#lang racket
(provide quote-source-file quote-line-number quote-column-number)

(define-syntax-rule (define-quoter name part-of)
  (define-syntax (name stx)
    (syntax-case stx ()
      [(_) #`(quote #,(part-of stx))]
      [(_ form) #`(quote #,(part-of #'form))])))

(define-quoter quote-source-file syntax-source)
(define-quoter quote-line-number syntax-line)
(define-quoter quote-column-number syntax-column)
