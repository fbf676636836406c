#lang racket
(require redex/reduction-semantics "enumerate-grammar.rkt")
(time-indices (generate-term Trees arguments #:i-th))
