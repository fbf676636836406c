#lang racket
(require rackunit rackunit/text-ui syntax/macro-testing)
(require/expose "lib/terms-language.rkt" (hidden))
hidden
(with-handlers ([exn:fail:syntax? (λ (e) (quote refused))]) (convert-syntax-error (let ([x]) x)))
(with-handlers ([exn:fail? exn:misc:match?]) (match 1 [2 2]))
(define-simple-check (check-odd? n) (odd? n))
(define-binary-check (check-same? = actual expected))
(define-check (check-small n) (with-check-info (['n n]) (when (> n 9) (fail-check "large"))))
(define-test-suite inner (test-equal? "sum" (+ 1 1) 2) (check-odd? 3))
(run-tests
 (test-suite "all" #:before (λ () (displayln "before")) #:after (λ () (displayln "after"))
   inner
   (test-case "several" (check-same? 2 2.0) (check-small 1 "a message") (displayln "in a case"))
   (for-each check-true '(#t #t))
   (check-match '(1 2) (list a b) (< a b))
   (check-exn #rx"oops" (λ () (error "oops")))
   (check-within '(1.0) '(1.05) 0.1)
   (test-not-exn "quiet" void)))
(test-case "gives its value" (check-pred even? 2) 5)
(command-line #:argv '("-n" "3" "file") #:once-each [("-n" "--count") n "How many" (displayln n)]
              #:args (name) name)
