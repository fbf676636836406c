#lang racket
(require contractum/cstream "enumerate-grammar.rkt")
(define arguments (language->cstream Trees arguments))
(time-indices (λ (i) (CStream-ref arguments i)))
