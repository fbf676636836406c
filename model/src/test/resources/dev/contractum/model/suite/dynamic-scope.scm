;; An evaluator whose only fault is that a body sees the variables of its caller.
(define (evaluate form env)
  (define (recur part) (evaluate part env))
  (cond
   ((symbol? form) (cdr (assq form env)))
   ((not (pair? form)) form)
   (else
    (case (car form)
      ((quote) (cadr form))
      ((if) (recur (if (recur (cadr form)) (caddr form) (cadddr form))))
      ((begin) (let loop ((forms (cdr form)))
                 (let ((value (recur (car forms))))
                   (if (null? (cdr forms)) value (loop (cdr forms))))))
      ((set!) (set-cdr! (assq (cadr form) env) (recur (caddr form))))
      ((lambda) (lambda (caller . arguments)
                  (if (not (= (length arguments) (length (cadr form)))) (error "argument count"))
                  (evaluate (caddr form) (append (map cons (cadr form) arguments) caller))))
      (else (apply (recur (car form)) env (map recur (cdr form))))))))
(define (suite-eval program)
  (evaluate program
            (list (cons 'call/cc
                        (lambda (env receiver)
                          (call/cc (lambda (k) (receiver env (lambda (env value) (k value))))))))))
