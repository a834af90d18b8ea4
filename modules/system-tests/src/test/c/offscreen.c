/* What crosses between C and GL, on EGL with no display. */
#include "check.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>

static const GLfloat left_half[] = {-1, -1, 0, -1, 0, 1, -1, 1};

static EGLDisplay display;
static EGLConfig config;
static EGLContext first;
static EGLSurface surface;

static EGLSurface pbuffer(void) {
  return eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE});
}

static void bind(EGLContext context, EGLSurface to) { CHECK(eglMakeCurrent(display, to, to, context)); }

static void client_arrays_are_read_at_the_draw(void) {
  GLfloat corners[8] = {0};
  clear(BLACK);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, corners);
  memcpy(corners, left_half, sizeof corners);
  glColor3f(1, 0, 0);
  glDrawArrays(GL_QUADS, 0, 4);
  for (int i = 0; i < 8; i += 2) corners[i] += 1;
  glColor3f(0, 1, 0);
  glBegin(GL_QUADS);
  for (int i = 0; i < 4; i++) {
    glArrayElement(i);
    corners[2 * i] = 99;
  }
  glEnd();
  CHECK(pixel(4, 4) == RED && pixel(SIZE - 4, 4) == GREEN);

  void *pointer;
  glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
  CHECK(pointer == corners);
}

static void many_calls_keep_their_order(void) {
  GLubyte color[3] = {0, 0, 255};
  GLfloat matrix[16];
  for (int i = 0; i < 10000; i++) {
    glTranslated(1, 0, 0);
    glColor3ubv(color);
  }
  color[0] = 255;
  glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
  CHECK(matrix[12] == 10000);
  glLoadIdentity();
  glRectf(-1, -1, 1, 1);
  CHECK(pixel(4, 4) == BLUE);
}

static void mapped_buffers_are_memory(void) {
  GLuint buffer;
  void *again;
  glGenBuffers(1, &buffer);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBufferData(GL_ARRAY_BUFFER, 8192 + sizeof left_half, NULL, GL_STATIC_DRAW);
  char *memory = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
  glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &again);
  CHECK(memory && again == memory);
  memcpy(memory + 8192, left_half, sizeof left_half);
  CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));

  clear(BLUE);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, (void *)8192);
  glColor3f(1, 0, 0);
  const void *indices[] = {(GLubyte[]){0, 1, 2}, (GLubyte[]){0, 2, 3}};
  glMultiDrawElements(GL_TRIANGLES, (GLsizei[]){3, 3}, GL_UNSIGNED_BYTE, indices, 2);
  CHECK(pixel(2, SIZE - 2) == RED && pixel(SIZE / 2 - 2, 2) == RED && pixel(SIZE - 4, 4) == BLUE);
}

static void result_buffers_keep_their_addresses(void) {
  GLfloat feedback[4];
  GLuint selection[4];
  void *pointer;
  glFeedbackBuffer(4, GL_2D, feedback);
  glGetPointerv(GL_FEEDBACK_BUFFER_POINTER, &pointer);
  CHECK(pointer == feedback);
  glSelectBuffer(4, selection);
  glGetPointerv(GL_SELECTION_BUFFER_POINTER, &pointer);
  CHECK(pointer == selection);
}

static void strings_go_both_ways(void) {
  const GLubyte *vendor = glGetString(GL_VENDOR);
  char source[64];
  GLuint shader = glCreateShader(GL_VERTEX_SHADER);
  glShaderSource(shader, 2, (const char *[]){"void main()IGNORED", " {} // \xe9"}, (GLint[]){11, -1});
  glGetShaderSource(shader, sizeof source, NULL, source);
  CHECK(strcmp(source, "void main() {} // \xe9") == 0);
  CHECK(glGetString(GL_VENDOR) == vendor);
  glShaderSource(shader + 1, 1, (const char *[]){(const char *)8192}, NULL);
  CHECK(glGetError() == GL_INVALID_VALUE);
}

static void contexts_share_only_when_asked(void) {
  GLuint texture;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glEnable(GL_BLEND);
  bind(eglCreateContext(display, config, EGL_NO_CONTEXT, NULL), surface);
  CHECK(!glIsTexture(texture));
  bind(eglCreateContext(display, config, first, NULL), surface);
  CHECK(eglDestroyContext(display, first));
  CHECK(glIsTexture(texture) && !glIsEnabled(GL_BLEND));
}

static void *draw_frames(void *color) {
  int rgb = (int)(intptr_t)color;
  eglBindAPI(EGL_OPENGL_API);
  CHECK(!eglMakeCurrent(display, pbuffer(), pbuffer(), first) && eglGetError() == EGL_BAD_ACCESS);
  EGLContext own = eglCreateContext(display, config, first, NULL);
  CHECK(!eglMakeCurrent(display, surface, surface, own) && eglGetError() == EGL_BAD_ACCESS);
  bind(own, pbuffer());
  for (int frame = 0; frame < 50; frame++) {
    clear(BLACK);
    glColor3ub(rgb >> 16, rgb >> 8, rgb);
    glRectf(-1, -1, 0, 1);
    CHECK(pixel(4, 4) == rgb && pixel(SIZE - 4, 4) == BLACK);
  }
  eglReleaseThread();
  return NULL;
}

static void threads_draw_at_once(void) {
  pthread_t threads[3];
  for (intptr_t i = 0; i < 3; i++) pthread_create(&threads[i], NULL, draw_frames, (void *)((intptr_t)BLUE << 8 * i));
  for (int i = 0; i < 3; i++) pthread_join(threads[i], NULL);
}

static void *read_back(void *color) {
  eglBindAPI(EGL_OPENGL_API);
  bind(first, surface);
  *(int *)color = pixel(4, 4);
  eglReleaseThread();
  return NULL;
}

static void a_context_moves_between_threads(void) {
  pthread_t thread;
  int color;
  clear(GREEN);
  bind(EGL_NO_CONTEXT, EGL_NO_SURFACE);
  pthread_create(&thread, NULL, read_back, &color);
  pthread_join(thread, NULL);
  CHECK(color == GREEN);
  bind(first, surface);
}

static void what_is_current_outlives_its_handle(void) {
  EGLint width;
  CHECK(eglDestroyContext(display, first) && eglDestroySurface(display, surface));
  clear(RED);
  CHECK(pixel(4, 4) == RED);
  CHECK(!eglQuerySurface(display, surface, EGL_WIDTH, &width) && eglGetError() == EGL_BAD_SURFACE);
  CHECK(!eglDestroyContext(display, first) && eglGetError() == EGL_BAD_CONTEXT);
}

static void es_contexts_have_their_own_version(void) {
  eglBindAPI(EGL_OPENGL_ES_API);
  bind(eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}), surface);
  CHECK(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES ", 10) == 0);
  clear(GREEN);
  CHECK(pixel(4, 4) == GREEN);
}

static void count_error(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                        const char *message, const void *count) {
  *(int *)count += type == GL_DEBUG_TYPE_ERROR && strstr(message, "glStencilOp");
}

static void a_debug_callback_runs_during_the_call(void) {
  int count = 0;
  void *callback, *user;
  glEnable(GL_DEBUG_OUTPUT);
  glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
  glDebugMessageCallback(count_error, &count);
  glStencilOp(GL_LESS, GL_KEEP, GL_KEEP);
  CHECK(count == 1 && glGetError() == GL_INVALID_ENUM);
  glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &callback);
  glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &user);
  CHECK(callback == (void *)count_error && user == &count);
}

static void the_process_stays_as_it_was(void) {
  struct sigaction action;
  CHECK(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
  for (int *signal = (int[]){SIGPIPE, SIGINT, SIGTERM, 0}; *signal; signal++) {
    sigaction(*signal, NULL, &action);
    CHECK(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
  }
  volatile char deep[6 << 20];
  for (size_t i = sizeof deep; i > 0; i -= 1024) deep[i - 1] = 1;
}

static void versions_that_never_were_are_refused(void) {
  for (EGLint *v = (EGLint[]){1, 6, 1, 10, 2, -1, 0}; *v; v += 2) {
    EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, v[0], EGL_CONTEXT_MINOR_VERSION, v[1], EGL_NONE};
    CHECK(!eglCreateContext(display, config, NULL, version));
  }
}

/* The rest are mistakes, to which each driver responds in its own way. */

static void missing_function(void) {
  glDispatchCompute(1, 1, 1);
  CHECK(glGetError() == GL_INVALID_OPERATION);
}

static void null_array(void) {
  glGenTextures(1, NULL);
  glGetError();
  clear(RED);
  CHECK(pixel(4, 4) == RED);
}

static void bad_enum(void) {
  glStencilOp(GL_KEEP, GL_LESS, GL_KEEP);
  puts("went on");
  fflush(stdout);
  glGetError();
}

/* A byte-order mark, CRLF, UTF-8 and Latin-1, no last line end, and a length that counts the NUL. */
static void source_as_people_save_it(void) {
  static const char file[] = "\xef\xbb\xbf#version 120\r\n// \xe4\xb8\x96 \xfc \x85\r\n"
                             "void main() { gl_FragColor = vec4(0, 1.0f, 0, 1); }";
  for (GLint *length = (GLint[]){sizeof file, sizeof file - 1, -1, 0}; *length; length++) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, (const char *[]){file}, length);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    clear(BLACK);
    glRectf(-1, -1, 1, 1);
    CHECK(glGetError() == GL_NO_ERROR && pixel(4, 4) == GREEN);
  }
}

static void high_version(void) {
  EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 6, EGL_NONE};
  CHECK(!eglCreateContext(display, config, NULL, version) && eglGetError() == EGL_BAD_MATCH);
}

static const Case cases[] = {
    CASE(client_arrays_are_read_at_the_draw),
    CASE(many_calls_keep_their_order),
    CASE(mapped_buffers_are_memory),
    CASE(result_buffers_keep_their_addresses),
    CASE(strings_go_both_ways),
    CASE(contexts_share_only_when_asked),
    CASE(threads_draw_at_once),
    CASE(a_context_moves_between_threads),
    CASE(what_is_current_outlives_its_handle),
    CASE(es_contexts_have_their_own_version),
    CASE(a_debug_callback_runs_during_the_call),
    CASE(the_process_stays_as_it_was),
    CASE(versions_that_never_were_are_refused),
    CASE(missing_function),
    CASE(null_array),
    CASE(bad_enum),
    CASE(source_as_people_save_it),
    CASE(high_version),
    {0},
};

int main(int argc, char **argv) {
  EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_RENDERABLE_TYPE,
                     EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE};
  EGLint count;
  display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
  CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
  CHECK(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
  CHECK(first = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
  bind(first, surface = pbuffer());
  return run_case(cases, argv[1]);
}
