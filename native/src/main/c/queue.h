/* The buffer through which GL calls reach Java. A JNI call costs twenty times as much as writing a
   call here, so calls wait until one needs an answer or the buffer fills. CallQueue.java reads it.
 */
#pragma once

#include <jni.h>
#include <stdint.h>

/* A call is one word that heads it, then one for each argument. A short array of fixed
   length takes the place of its pointer. */
typedef union {
  struct {
    int32_t function, argument_words;
  } head;
  int32_t i;
  int64_t l;
  float f;
  double d;
} Word;

enum { QUEUE_WORDS = 4096, LONGEST_CALL = 32 };

typedef struct {
  uint32_t used;
  uint32_t limit; /* Java lowers it to 0 to have each call delivered as it is made. */
  Word words[QUEUE_WORDS + LONGEST_CALL];
  jobject session;
} Queue;

/* The current context's queue. libglvnd calls no thunk on a thread that has none. */
extern _Thread_local Queue *current_queue __attribute__((tls_model("initial-exec")));

/* Runs every waiting call, and returns the result of the last. */
int64_t queue_run(Queue *queue);

/* Starts a call and returns where its arguments go. */
static inline Word *queue_begin(Queue *queue, int32_t function, uint32_t argument_words) {
  Word *call = &queue->words[queue->used];
  queue->used += 1 + argument_words;
  call->head.function = function;
  call->head.argument_words = argument_words;
  return call + 1;
}

/* Ends a call that may wait. */
static inline void queue_defer(Queue *queue) {
  if (queue->used > queue->limit) queue_run(queue);
}
