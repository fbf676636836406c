#lang racket
(provide make-queue queue? enqueue! enqueue-front! dequeue! queue-empty? non-empty-queue?
         queue-length queue->list (rename-out [queue->list in-queue]))

;; The items are those of `front`, then those of `back` in reverse.
(struct queue (front back) #:mutable)

(define (make-queue) (queue '() '()))
(define (enqueue! q item) (set-queue-back! q (cons item (queue-back q))))
(define (enqueue-front! q item) (set-queue-front! q (cons item (queue-front q))))
(define (queue-empty? q) (and (null? (queue-front q)) (null? (queue-back q))))
(define (non-empty-queue? q) (and (queue? q) (not (queue-empty? q))))
(define (queue->list q) (append (queue-front q) (reverse (queue-back q))))
(define (queue-length q) (+ (length (queue-front q)) (length (queue-back q))))

(define (dequeue! q)
  (unless (non-empty-queue? q) (raise-argument-error 'dequeue! "non-empty-queue?" q))
  (when (null? (queue-front q))
    (set-queue-front! q (reverse (queue-back q)))
    (set-queue-back! q '()))
  (begin0 (car (queue-front q))
          (set-queue-front! q (cdr (queue-front q)))))
