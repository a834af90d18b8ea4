#include "jvm_options.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MAX_OPTIONS = 128, MIN_STACK_MB = 8, MAX_STACK_MB = 1024 };

static JavaVMOption options[MAX_OPTIONS];
static int count;

__attribute__((format(printf, 1, 2))) static void add(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (count < MAX_OPTIONS && vasprintf(&options[count].optionString, format, arguments) >= 0) {
    count++;
  }
  va_end(arguments);
}

/* The JVM puts guard pages at -Xss into the main thread's stack, so -Xss must not be less than the
   program was promised. */
static int stack_megabytes(void) {
  struct rlimit limit;
  rlim_t megabytes = getrlimit(RLIMIT_STACK, &limit) == 0 ? limit.rlim_cur >> 20 : 0;
  return megabytes < MIN_STACK_MB   ? MIN_STACK_MB
         : megabytes > MAX_STACK_MB ? MAX_STACK_MB
                                    : (int)megabytes;
}

/* Naming a second collector stops the JVM, so the driver's choice must yield to the user's. */
static bool collector_is_chosen(void) {
  static const char *const variables[] = {"TEPUI_JVM_OPTIONS", "JAVA_TOOL_OPTIONS",
                                          "_JAVA_OPTIONS"};
  static const char *const flags[] = {"+UseG1GC", "+UseParallelGC", "+UseZGC", "+UseShenandoahGC"};
  for (size_t v = 0; v < sizeof variables / sizeof *variables; v++) {
    const char *value = getenv(variables[v]);
    for (size_t f = 0; value && f < sizeof flags / sizeof *flags; f++) {
      if (strstr(value, flags[f])) return true;
    }
  }
  return false;
}

static void add_class_archive(void) {
  const char *folder = getenv("TEPUI_DRIVER");
  char path[4096];
  if (!folder) return;
  snprintf(path, sizeof path, "%s/classes.jsa", folder);
  if (access(path, R_OK) == 0) add("-XX:SharedArchiveFile=%s", path);
}

static void add_users_options(void) {
  const char *given = getenv("TEPUI_JVM_OPTIONS");
  char *words = given ? strdup(given) : NULL;
  for (char *rest = words, *word; (word = strsep(&rest, " \t\n"));) {
    if (*word) add("%s", word);
  }
  free(words);
}

JavaVMInitArgs jvm_options(const char *jar) {
  const char *temporary = getenv("TMPDIR");
  add("-Djava.class.path=%s", jar);
  add("-Xss%dm", stack_megabytes());
  add("-Xrs");          /* SIGINT, SIGTERM and the like stay the program's. */
  add("-Xlog:disable"); /* So does standard output. */
  add("-XX:+DisplayVMOutputToStderr");
  add("-XX:-UsePerfData"); /* exit() would leave its file behind. */
  add("-XX:ErrorFile=%s/tepui-crash-%%p.log", temporary ? temporary : "/tmp");
  /* The serial collector has the cheapest write barrier, and no threads to rival the renderer's. */
  if (!collector_is_chosen()) add("-XX:+UseSerialGC");
  add_class_archive();
  add_users_options();
  return (JavaVMInitArgs){.version = JNI_VERSION_10, .nOptions = count, .options = options};
}
