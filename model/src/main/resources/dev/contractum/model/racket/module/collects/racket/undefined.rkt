#lang racket
(provide (rename-out [the-undefined undefined]))

(struct undefined ())
(define the-undefined (undefined))
