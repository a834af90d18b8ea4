#include "lock.h"

#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

int lock_driver(void) { return pthread_mutex_lock(&lock); }

void unlock_driver(int *unused) { pthread_mutex_unlock(&lock); }
