/* Hosts a JVM, or joins the one that the process already has. */
#pragma once

#include <jni.h>
#include <stdbool.h>

/* Starts or joins the JVM and returns a global reference to the class loader that holds Tepui. On
   failure it says why and returns NULL. Call it once. */
jobject jvm_start(void);

/* Whether the JVM is the program's own, and so shuts down in the usual way. */
bool jvm_is_guest(void);

/* The calling thread's environment, attaching the thread if need be; NULL if that fails. */
JNIEnv *jvm_thread(void);

/* Reports and clears a pending exception. True if there was one. */
bool jvm_threw(JNIEnv *env);
