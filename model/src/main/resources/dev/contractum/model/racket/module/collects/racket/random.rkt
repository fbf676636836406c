#lang racket
(provide random-ref random-sample)

(define (random-ref sequence [generator (current-pseudo-random-generator)])
  (define items (sequence->list sequence))
  (when (null? items) (raise-argument-error 'random-ref "a sequence that is not empty" sequence))
  (list-ref items (random (length items) generator)))

(define (random-sample sequence count [generator (current-pseudo-random-generator)]
                       #:replacement? [replacement? #t])
  (define items (sequence->list sequence))
  (parameterize ([current-pseudo-random-generator generator])
    (if replacement?
        (build-list count (λ (_) (random-ref items)))
        (take (shuffle items) count))))
