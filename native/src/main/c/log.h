/* The driver's one way of speaking to the user. */
#pragma once

/* Prints "tepui: " and the message as one line on standard error. */
void complain(const char *format, ...) __attribute__((format(printf, 1, 2)));
