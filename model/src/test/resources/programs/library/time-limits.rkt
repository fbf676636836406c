#lang racket
(require racket/sandbox redex/reduction-semantics)
(define (spin) (spin))
(define-syntax-rule (outcome body)
  (with-handlers ([exn:fail:resource? (λ (e) (list (exn:fail:resource-resource e) (exn-message e)))]
                  [exn:fail? exn-message])
    body))

(outcome (with-limits 0.05 #f (spin)))
(outcome (call-with-limits 0.05 100 spin))
(outcome (with-deep-time-limit 1 (spin)))
(outcome (call-with-deep-time-limit 60 (λ () 'soon)))
(with-limits #f #f (values 1 2))
(outcome (with-limits 60 #f (error "its own")))

;; A handler inside the limit does not see it run out.
(outcome (with-limits 0.05 #f (with-handlers ([void (λ (_) 'inside)]) (spin))))

;; Each of two limits ends only its own work.
(outcome (with-limits 60 #f (list 'went-on (outcome (with-limits 0.05 #f (spin))))))
(outcome (with-limits 0.05 #f (list 'went-on (outcome (with-limits 60 #f (spin))))))

(define p (make-parameter 'outer))
(outcome (with-limits 0.05 #f (parameterize ([p 'inner]) (sleep 5))))
(p)

(define-language L (n ::= natural))
(define up (reduction-relation L (--> n ,(add1 (term n)) (side-condition (> (term n) 0)))))
(for/list ([start '(0 1 0)])
  (outcome (with-limits (if (zero? start) 60 0.05) #f (apply-reduction-relation* up start))))
