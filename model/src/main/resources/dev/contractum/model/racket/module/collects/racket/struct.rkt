#lang racket
(provide struct->list make-constructor-style-printer)

(define (struct->list value)
  (unless (struct? value) (raise-argument-error 'struct->list "struct?" value))
  (cdr (vector->list (struct->vector value))))

(define ((make-constructor-style-printer name-of parts-of) value port mode)
  (define as-expression? (eqv? mode 0))
  (fprintf port (if as-expression? "(~a" "#<~a:") (name-of value))
  (for ([part (parts-of value)])
    (fprintf port (cond [as-expression? " ~v"] [mode " ~s"] [else " ~a"]) part))
  (display (if as-expression? ")" ">") port))
