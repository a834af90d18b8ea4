#include "java.h"

#include <GL/gl.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

#include "jvm.h"
#include "log.h"
#include "thunks.h"

#define SESSION "Lorg/tepui/driver/Session;"
#define DRAWABLE "Lorg/tepui/api/spi/Drawable;"

#define METHODS(M)                                   \
  M(start, "(I)Z")                                   \
  M(isCapturing, "()Z")                              \
  M(exiting, "()V")                                  \
  M(createSession, "(JZIIZZ" SESSION ")" SESSION)    \
  M(createDrawable, "(IIIIIIZ)" DRAWABLE)            \
  M(destroy, "(Ljava/lang/AutoCloseable;)V")         \
  M(makeCurrent, "(" SESSION DRAWABLE DRAWABLE ")V") \
  M(release, "(" SESSION ")V")                       \
  M(run, "(" SESSION ")J")                           \
  M(reportMissing, "(" SESSION "J)V")                \
  M(resize, "(" DRAWABLE "II)V")                     \
  M(swap, "(" DRAWABLE ")V")                         \
  M(frontChanged, "(" DRAWABLE ")Z")                 \
  M(readFront, "(" DRAWABLE "JII)V")

#define DECLARE(name, signature) jmethodID name;
static struct {
  METHODS(DECLARE)
} methods;

/* NULL unless the Java side has started. */
static jclass driver;

_Thread_local Queue *current_queue;

/* The methods of org.tepui.driver.Host. */

static jobject wrap(JNIEnv *env, jclass host, jlong address, jint bytes) {
  return (*env)->NewDirectByteBuffer(env, (void *)(intptr_t)address, bytes);
}

static jlong address_of(JNIEnv *env, jclass host, jobject buffer) {
  return (intptr_t)(*env)->GetDirectBufferAddress(env, buffer);
}

static void call_debug_callback(JNIEnv *env, jclass host, jlong callback, jint source, jint type,
                                jint id, jint severity, jstring message, jlong user) {
  const char *text = (*env)->GetStringUTFChars(env, message, NULL);
  if (!text) return;
  ((GLDEBUGPROC)(intptr_t)callback)(source, type, id, severity,
                                    (*env)->GetStringUTFLength(env, message), text,
                                    (void *)(intptr_t)user);
  (*env)->ReleaseStringUTFChars(env, message, text);
}

static void abort_process(JNIEnv *env, jclass host) { __builtin_abort(); }

static const JNINativeMethod host_methods[] = {
    {"wrap", "(JI)Ljava/nio/ByteBuffer;", wrap},
    {"addressOf", "(Ljava/nio/Buffer;)J", address_of},
    {"callDebugCallback", "(JIIIILjava/lang/String;J)V", call_debug_callback},
    {"abort", "()V", abort_process},
};

static jclass load_class(JNIEnv *env, jobject loader, const char *name) {
  jmethodID load = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, loader), "loadClass",
                                       "(Ljava/lang/String;)Ljava/lang/Class;");
  jclass loaded = (*env)->CallObjectMethod(env, loader, load, (*env)->NewStringUTF(env, name));
  return (*env)->ExceptionCheck(env) ? NULL : loaded;
}

static jclass link_driver(JNIEnv *env, jobject loader) {
  jclass host = load_class(env, loader, "org.tepui.driver.Host");
  jint count = sizeof host_methods / sizeof *host_methods;
  if (!host || (*env)->RegisterNatives(env, host, host_methods, count) != JNI_OK) return NULL;
  jclass found = load_class(env, loader, "org.tepui.driver.Driver");
  if (!found) return NULL;
#define FIND(name, signature) \
  if (!(methods.name = (*env)->GetStaticMethodID(env, found, #name, signature))) return NULL;
  METHODS(FIND)
  return found;
}

static bool call(jmethodID method, ...) {
  JNIEnv *env = jvm_thread();
  if (!env) return false;
  va_list arguments;
  va_start(arguments, method);
  (*env)->CallStaticVoidMethodV(env, driver, method, arguments);
  va_end(arguments);
  return !jvm_threw(env);
}

/* exit() runs none of the JVM's shutdown hooks. A child of fork() has the handler, but no JVM. */
static pid_t started_in;

static void finish_capture(void) {
  if (getpid() == started_in) call(methods.exiting);
}

static void start(void) {
  jobject loader = jvm_start();
  JNIEnv *env = loader ? jvm_thread() : NULL;
  if (!env || (*env)->PushLocalFrame(env, 32) != JNI_OK) return;
  jclass found = link_driver(env, loader);
  if (!found) {
    (*env)->ExceptionClear(env);
    complain("TEPUI_JAR does not name the tepui.jar that this driver came from");
  } else {
    bool started = (*env)->CallStaticBooleanMethod(env, found, methods.start, thunk_protocol);
    if (!jvm_threw(env) && started) driver = (*env)->NewGlobalRef(env, found);
    bool capturing = driver && (*env)->CallStaticBooleanMethod(env, driver, methods.isCapturing);
    if (!jvm_threw(env) && capturing && !jvm_is_guest()) {
      started_in = getpid();
      atexit(finish_capture);
    }
  }
  (*env)->PopLocalFrame(env, NULL);
}

static jobject create(jmethodID *method, ...) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, start);
  JNIEnv *env = driver ? jvm_thread() : NULL;
  if (!env) return NULL;
  va_list arguments;
  va_start(arguments, method);
  jobject local = (*env)->CallStaticObjectMethodV(env, driver, *method, arguments);
  va_end(arguments);
  if (jvm_threw(env) || !local) return NULL;
  jobject global = (*env)->NewGlobalRef(env, local);
  (*env)->DeleteLocalRef(env, local);
  return global;
}

jobject java_create_session(Queue *queue, ContextRequest request, jobject share) {
  return create(&methods.createSession, (jlong)(intptr_t)queue, request.es, request.major,
                request.minor, request.forward_compatible, request.debug, share);
}

jobject java_create_drawable(const Config *config, int width, int height) {
  return create(&methods.createDrawable, width, height, config->alpha, config->depth,
                config->stencil, config->samples, config->double_buffered);
}

void java_destroy(jobject object) {
  call(methods.destroy, object);
  JNIEnv *env = jvm_thread();
  if (env) (*env)->DeleteGlobalRef(env, object);
}

bool java_make_current(jobject session, jobject draw, jobject read) {
  return call(methods.makeCurrent, session, draw, read);
}

void java_release(jobject session) { call(methods.release, session); }

bool java_resize(jobject drawable, int width, int height) {
  return call(methods.resize, drawable, width, height);
}

void java_swap(jobject drawable) { call(methods.swap, drawable); }

bool java_front_changed(jobject drawable) {
  JNIEnv *env = jvm_thread();
  bool changed =
      env && (*env)->CallStaticBooleanMethod(env, driver, methods.frontChanged, drawable);
  return env && !jvm_threw(env) && changed;
}

bool java_read_front(jobject drawable, uint32_t *pixels, int width, int height) {
  return call(methods.readFront, drawable, (jlong)(intptr_t)pixels, width, height);
}

void java_report_missing(jobject session, const char *function) {
  call(methods.reportMissing, session, (jlong)(intptr_t)function);
}

/* The thread joined the JVM when the context was made current. */
int64_t queue_run(Queue *queue) {
  JNIEnv *env = jvm_thread();
  jvalue session = {.l = queue->session};
  jlong result = (*env)->CallStaticLongMethodA(env, driver, methods.run, &session);
  queue->used = 0;
  return jvm_threw(env) ? 0 : result;
}
