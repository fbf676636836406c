#lang racket
(provide splicing-let splicing-let-syntax splicing-letrec splicing-letrec-syntax splicing-local)

;; The form's own names are defined beside its body's definitions, under names that nothing
;; outside can write.
(begin-for-syntax
  (define (hide names stx)
    (define hidden (map cons names (generate-temporaries names)))
    (let walk ([part stx])
      (cond
        [(identifier? part) (cond [(assoc part hidden bound-identifier=?) => cdr] [else part])]
        [(syntax? part) (datum->syntax part (walk (syntax-e part)) part)]
        [(pair? part) (cons (walk (car part)) (walk (cdr part)))]
        [else part])))

  (define ((splicing definer recursive?) stx)
    (syntax-case stx ()
      [(_ ([name value] ...) form ...)
       (with-syntax ([((name ...) (inner ...) form ...)
                      (hide (syntax->list #'(name ...)) #'((name ...) (value ...) form ...))])
         (with-syntax ([(value ...) (if recursive? #'(inner ...) #'(value ...))])
           #`(begin (#,definer name value) ... form ...)))]))

  (define (defined-name header)
    (syntax-case header () [(inner . _) (defined-name #'inner)] [_ header])))

(define-syntax splicing-let (splicing #'define #f))
(define-syntax splicing-letrec (splicing #'define #t))
(define-syntax splicing-let-syntax (splicing #'define-syntax #f))
(define-syntax splicing-letrec-syntax (splicing #'define-syntax #t))

(define-syntax (splicing-local stx)
  (syntax-case stx ()
    [(_ [(definer header . rest) ...] form ...)
     (hide (map defined-name (syntax->list #'(header ...)))
           #'(begin (definer header . rest) ... form ...))]))
