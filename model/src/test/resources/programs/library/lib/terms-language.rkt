#lang racket
(require redex/reduction-semantics)
(provide (rename-out [module-begin #%module-begin]) #%top-interaction in-hole hole)
(define hidden 7)
(define-syntax-rule (module-begin form ...) (#%module-begin (term form) ...))
