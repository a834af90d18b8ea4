/* The lock over the driver's lists of displays, contexts and surfaces. Drawing does not take it. */
#pragma once

#include <pthread.h>

extern pthread_mutex_t driver_lock;

static inline pthread_mutex_t *lock(pthread_mutex_t *mutex) {
  pthread_mutex_lock(mutex);
  return mutex;
}

static inline void unlock(pthread_mutex_t **mutex) { pthread_mutex_unlock(*mutex); }

/* Holds a mutex until the end of the enclosing block. */
#define HOLD(mutex) __attribute__((cleanup(unlock))) pthread_mutex_t *held = lock(mutex)

/* The driver's lock is recursive, and is taken before any other. */
#define HOLD_LOCK HOLD(&driver_lock)
