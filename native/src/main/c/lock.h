/* The lock over the driver's lists of displays, contexts and surfaces. GL calls never take it. */
#pragma once

int lock_driver(void);
void unlock_driver(int *unused);

/* Holds the lock, which is recursive, until the end of the enclosing block. */
#define HOLD_LOCK __attribute__((cleanup(unlock_driver))) int locked = lock_driver()
