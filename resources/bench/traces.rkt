#lang racket
;; Redex's own drawing of interleave.rkt's graph. Arguments: the number of threads, a file to write.
(require redex "interleave.rkt")

(match-define (vector threads file) (current-command-line-arguments))
(reduction-steps-cutoff 1000000)
(define start (current-inexact-milliseconds))
(traces/ps step (racers (string->number threads)) file)
(eprintf "work-ms ~a\n" (exact-round (- (current-inexact-milliseconds) start)))
