#lang racket
(provide sum random-natural random-integer euler.0 pi)

(define euler.0 (exp 1))
(define (sum numbers) (apply + numbers))

;; random takes a small bound only, so a large one is drawn 16 bits at a time.
(define (random-natural bound)
  (unless (exact-positive-integer? bound)
    (raise-argument-error 'random-natural "Positive-Integer" bound))
  (define bits (integer-length bound))
  (define drawn
    (for/fold ([n 0]) ([done (in-range 0 bits 16)])
      (define width (min 16 (- bits done)))
      (+ (arithmetic-shift n width) (random (arithmetic-shift 1 width)))))
  (if (< drawn bound) drawn (random-natural bound)))

(define (random-integer low high) (+ low (random-natural (- high low))))
