(define (suite-eval program) (eval program (interaction-environment)))
(define (suite-try thunk) (catch #t thunk (lambda arguments #f)))
(define (suite-flush) (force-output))
