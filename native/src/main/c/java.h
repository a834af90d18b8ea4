/* The calls into org.tepui.driver.Driver. None lets an exception out: a failure is reported on
   standard error and gives NULL or false. */
#pragma once

#include "config.h"
#include "queue.h"

/* What a program asks of a new context. */
typedef struct {
  bool es;
  int major, minor;
  bool forward_compatible;
  bool debug;
} ContextRequest;

/* These two start the JVM if need be. Pass what they return to java_destroy in the end. */
jobject java_create_session(Queue *queue, ContextRequest request, jobject share);
jobject java_create_drawable(const Config *config, int width, int height);
void java_destroy(jobject object);

bool java_make_current(jobject session, jobject draw, jobject read);
void java_release(jobject session);

bool java_resize(jobject drawable, int width, int height);
void java_swap(jobject drawable);
bool java_front_changed(jobject drawable);
bool java_read_front(jobject drawable, uint32_t *pixels, int width, int height);

/* Raises GL_INVALID_OPERATION for a function that Tepui lacks. */
void java_report_missing(jobject session, const char *function);
