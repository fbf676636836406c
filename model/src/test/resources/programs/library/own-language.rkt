#lang s-exp "lib/terms-language.rkt"
(a b)
(in-hole (f hole) 1)
