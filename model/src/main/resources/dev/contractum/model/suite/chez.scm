(define (suite-eval program) (eval program (interaction-environment)))
;; The compiler warns of a wrong argument count even in code that never runs, and that is no error.
(define (suite-try thunk)
  (call/cc
   (lambda (return)
     (with-exception-handler (lambda (condition) (unless (warning? condition) (return #f))) thunk))))
(define (suite-flush) (flush-output-port))
