#lang racket
;; Generic interfaces. `struct` stores a type's methods, as an association list, under the
;; interface's property.
(provide define-generics)

(define-syntax (define-generics stx)
  (syntax-case stx ()
    [(_ name item ...)
     (let read ([items (syntax->list #'(item ...))] [headers '()] [fallbacks #'()] [defaults '()])
       (define option (and (pair? items) (syntax-e (car items))))
       (cond
         [(eq? option '#:fallbacks) (read (cddr items) headers (cadr items) defaults)]
         [(memq option '(#:defaults #:fast-defaults))
          (read (cddr items) headers fallbacks (append defaults (syntax->list (cadr items))))]
         [(keyword? option)
          (raise-syntax-error #f "this option is not supported" stx (car items))]
         [option (read (cdr items) (cons (car items) headers) fallbacks defaults)]
         [else
          (with-syntax ([interface (format-id #'name "gen:~a" #'name)]
                        [instance? (format-id #'name "~a?" #'name)]
                        [((method . formals) ...) (reverse headers)]
                        [([applies? definition ...] ...) defaults])
            #`(begin
                (define-values (interface declares? declared) (make-struct-type-property 'name))
                (define (methods-of value)
                  (cond [(declares? value) (declared value)]
                        [(applies? value) (#%methods definition ...)] ...
                        [else #f]))
                (define (instance? value) (and (methods-of value) #t))
                (define (fallback-methods) (#%methods #,@fallbacks))
                (define method (dispatcher 'name 'method 'formals methods-of fallback-methods))
                ...))]))]))

(define (dispatcher name method formals methods-of fallback-methods)
  (define position
    (let count ([rest formals])
      (cond [(not (pair? rest)) (error method "no argument is named ~a" name)]
            [(keyword? (car rest)) (count (cddr rest))]
            [(eq? (car rest) name) 0]
            [else (add1 (count (cdr rest)))])))
  (make-keyword-procedure
   (λ (keywords keyword-values . arguments)
     (define self (list-ref arguments position))
     (define methods (or (methods-of self) (raise-argument-error method (format "~a?" name) self)))
     (define found (or (assq method methods) (assq method (fallback-methods))))
     (unless found (error method "not implemented for ~e" self))
     (keyword-apply (cdr found) keywords keyword-values arguments))))
