#lang racket/base
;; The limits on time, with which a random test passes over a term that never ends.
(require contractum/private/deadline)
(provide call-with-limits with-limits call-with-deep-time-limit with-deep-time-limit
         exn:fail:resource? exn:fail:resource-resource)

(struct exn:fail:resource exn:fail (resource))

(define (limited seconds thunk resource message)
  (if seconds
      (call-by-deadline
       seconds thunk
       (λ () (raise (exn:fail:resource message (current-continuation-marks) resource))))
      (thunk)))

(define (call-with-limits seconds megabytes thunk)
  (limited seconds thunk 'time "with-limit: out of time"))

(define (call-with-deep-time-limit seconds thunk)
  (limited seconds thunk 'deep-time "call-with-deep-time-limit: out of time"))

(define-syntax-rule (with-limits seconds megabytes body ...)
  (call-with-limits seconds megabytes (λ () body ...)))

(define-syntax-rule (with-deep-time-limit seconds body ...)
  (call-with-deep-time-limit seconds (λ () body ...)))
