/* How the hosted JVM is configured. */
#pragma once

#include <jni.h>

/* The driver's own options followed by those in TEPUI_JVM_OPTIONS, which therefore win. */
JavaVMInitArgs jvm_options(const char *jar);
