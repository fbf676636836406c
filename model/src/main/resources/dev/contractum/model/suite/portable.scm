;; For any R6RS or R7RS implementation with an interaction environment.
(define (suite-eval program) (eval program (interaction-environment)))
(define (suite-try thunk)
  (call-with-current-continuation
   (lambda (return) (with-exception-handler (lambda (condition) (return #f)) thunk))))
(define (suite-flush) (flush-output-port (current-output-port)))
