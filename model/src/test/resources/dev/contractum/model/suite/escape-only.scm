;; Guile with continuations that die when their call returns.
(use-modules (ice-9 control))
(define (suite-eval program)
  (eval `(let ((call/cc call/ec)) ,program) (interaction-environment)))
