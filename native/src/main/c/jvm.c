#include "jvm.h"

#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "jvm_options.h"
#include "log.h"

#define ADVICE "; start the program with: java -jar tepui.jar exec -- PROGRAM"

typedef jint CreateJavaVM(JavaVM **, void **, void *);
typedef jint GetCreatedJavaVMs(JavaVM **, jsize, jsize *);

static JavaVM *vm;

/* Set on the threads that the driver attached, so that they detach as they end. */
static pthread_key_t attached;

static void detach(void *env) {
  (void)env;
  (*vm)->DetachCurrentThread(vm);
}

JNIEnv *jvm_thread(void) {
  void *env;
  if ((*vm)->GetEnv(vm, &env, JNI_VERSION_10) == JNI_OK) return env;
  if ((*vm)->AttachCurrentThreadAsDaemon(vm, &env, NULL) != JNI_OK) {
    complain("this thread cannot join the JVM; its stack may be too small");
    return NULL;
  }
  pthread_setspecific(attached, env);
  return env;
}

bool jvm_threw(JNIEnv *env) {
  if (!(*env)->ExceptionCheck(env)) return false;
  (*env)->ExceptionDescribe(env);
  return true;
}

static bool find_running_jvm(void) {
  void *library = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
  GetCreatedJavaVMs *list = library ? dlsym(library, "JNI_GetCreatedJavaVMs") : NULL;
  jsize count = 0;
  return list && list(&vm, 1, &count) == JNI_OK && count == 1;
}

static CreateJavaVM *load_libjvm(void) {
  const char *home = getenv("TEPUI_JAVA_HOME");
  if (!home) {
    complain("no JVM, as TEPUI_JAVA_HOME is not set" ADVICE);
    return NULL;
  }
  char path[4096];
  snprintf(path, sizeof path, "%s/lib/server/libjvm.so", home);
  void *library = dlopen(path, RTLD_LAZY | RTLD_GLOBAL);
  CreateJavaVM *create = library ? dlsym(library, "JNI_CreateJavaVM") : NULL;
  if (!create) complain("no JVM in TEPUI_JAVA_HOME (%s)" ADVICE, dlerror());
  return create;
}

/* Booting changes the C locale and makes the process ignore SIGPIPE; both belong to the program. */
static bool boot_jvm(const char *jar) {
  CreateJavaVM *create = load_libjvm();
  if (!create) return false;

  char *locale = strdup(setlocale(LC_ALL, NULL));
  struct sigaction on_broken_pipe;
  sigaction(SIGPIPE, NULL, &on_broken_pipe);

  JavaVMInitArgs arguments = jvm_options(jar);
  void *env;
  jint status = create(&vm, &env, &arguments);

  sigaction(SIGPIPE, &on_broken_pipe, NULL);
  setlocale(LC_ALL, locale);
  free(locale);

  if (status != JNI_OK) {
    complain("the JVM did not start (JNI error %d); check TEPUI_JVM_OPTIONS", (int)status);
    return false;
  }
  pthread_setspecific(attached, env);
  return true;
}

/* Gives NULL for a NULL target and on an exception, so that calls can be chained. */
static jobject call(JNIEnv *env, jobject target, const char *name, const char *signature) {
  if (!target) return NULL;
  jmethodID method = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target), name, signature);
  jobject result = (*env)->CallObjectMethod(env, target, method);
  return (*env)->ExceptionCheck(env) ? NULL : result;
}

static jobject builtin_loader(JNIEnv *env, const char *getter) {
  jclass loaders = (*env)->FindClass(env, "java/lang/ClassLoader");
  jmethodID get = (*env)->GetStaticMethodID(env, loaders, getter, "()Ljava/lang/ClassLoader;");
  jobject loader = (*env)->CallStaticObjectMethod(env, loaders, get);
  return (*env)->ExceptionCheck(env) ? NULL : loader;
}

/* In another program's JVM Tepui gets a loader of its own, so neither sees the other's classes. */
static jobject isolated_loader(JNIEnv *env, const char *jar) {
  jclass files = (*env)->FindClass(env, "java/io/File");
  jmethodID new_file = (*env)->GetMethodID(env, files, "<init>", "(Ljava/lang/String;)V");
  jobject file = (*env)->NewObject(env, files, new_file, (*env)->NewStringUTF(env, jar));
  jobject url =
      call(env, call(env, file, "toURI", "()Ljava/net/URI;"), "toURL", "()Ljava/net/URL;");
  if (!url) return NULL;
  jobject urls = (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url);

  jclass loaders = (*env)->FindClass(env, "java/net/URLClassLoader");
  jmethodID new_loader =
      (*env)->GetMethodID(env, loaders, "<init>", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V");
  jobject parent = builtin_loader(env, "getPlatformClassLoader");
  return (*env)->NewObject(env, loaders, new_loader, urls, parent);
}

/* Lets the renderer load the vector module when it wants it, as it does under the agent. The flag
   --add-modules would print a warning and slow every start, and a joined JVM takes no flags. */
static void allow_loading_modules(JNIEnv *env, jobject loader) {
  jclass modules = (*env)->FindClass(env, "jdk/internal/module/Modules");
  jmethodID add_exports = modules ? (*env)->GetStaticMethodID(
                                        env, modules, "addExports",
                                        "(Ljava/lang/Module;Ljava/lang/String;Ljava/lang/Module;)V")
                                  : NULL;
  if (add_exports) {
    (*env)->CallStaticVoidMethod(env, modules, add_exports,
                                 call(env, modules, "getModule", "()Ljava/lang/Module;"),
                                 (*env)->NewStringUTF(env, "jdk.internal.module"),
                                 call(env, loader, "getUnnamedModule", "()Ljava/lang/Module;"));
  }
  (*env)->ExceptionClear(env); /* Without it the renderer runs scalar code and says so. */
}

static bool guest;

bool jvm_is_guest(void) { return guest; }

jobject jvm_start(void) {
  const char *jar = getenv("TEPUI_JAR");
  if (!jar) {
    complain("no tepui.jar, as TEPUI_JAR is not set" ADVICE);
    return NULL;
  }
  if (access(jar, R_OK) != 0) {
    complain("cannot read %s, which TEPUI_JAR names" ADVICE, jar);
    return NULL;
  }
  pthread_key_create(&attached, detach);
  guest = find_running_jvm();
  if (!guest && !boot_jvm(jar)) return NULL;

  JNIEnv *env = jvm_thread();
  if (!env || (*env)->PushLocalFrame(env, 32) != JNI_OK) return NULL;
  jobject loader = guest ? isolated_loader(env, jar) : builtin_loader(env, "getSystemClassLoader");
  if (jvm_threw(env)) {
    loader = NULL;
  } else {
    allow_loading_modules(env, loader);
    loader = (*env)->NewGlobalRef(env, loader);
  }
  (*env)->PopLocalFrame(env, NULL);
  return loader;
}
