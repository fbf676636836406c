#lang racket
;; A traced call in tail position is shown one level deeper, like any other.
(provide trace untrace trace-define)

(define originals (make-hasheq))
(define depth (make-parameter 0))

(define (margin mark)
  (define level (depth))
  (if (< level 10)
      (build-string (add1 level) (λ (i) (if (even? i) mark #\space)))
      (format "~a ~a ~a ~a[~a] " mark mark mark mark level)))

(define (traced name procedure)
  (define (wrapper . arguments)
    (printf "~a(~a)\n" (margin #\>) (string-join (cons (~a name) (map ~v arguments))))
    (define results
      (call-with-values (λ () (parameterize ([depth (add1 (depth))]) (apply procedure arguments)))
                        list))
    (printf "~a~a\n" (margin #\<) (apply ~v results))
    (apply values results))
  (hash-set! originals wrapper procedure)
  wrapper)

(define-syntax-rule (trace name ...)
  (begin (set! name (traced 'name (hash-ref originals name (λ () name)))) ...))

(define-syntax-rule (untrace name ...)
  (begin (set! name (hash-ref originals name (λ () name))) ...))

(define-syntax-rule (trace-define (name . formals) body ...)
  (define name (traced 'name (λ formals body ...))))
