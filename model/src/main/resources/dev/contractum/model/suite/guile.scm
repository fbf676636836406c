;; Guile would write in the locale's encoding, and read neither |a b| nor the standard \x41; escape.
(set-port-encoding! (current-output-port) "UTF-8")
(read-enable 'r7rs-symbols)
(read-enable 'r6rs-hex-escapes)
(define (suite-eval program) (eval program (interaction-environment)))
;; Guile's exit throws to quit, which is no error.
(define (suite-try thunk)
  (catch #t thunk (lambda (key . arguments) (and (eq? key 'quit) (apply throw key arguments)))))
(define (suite-flush) (force-output))
