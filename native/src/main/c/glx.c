/* The GLX vendor's entry point and its strings. It speaks only core X11 to the server, and a call
   that fails returns NULL or False without an X error. */
#include "glx.h"

#include <string.h>

static const char *query_extensions_string(Display *display, int screen) {
  return "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address "
         "GLX_ARB_multisample GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile "
         "GLX_EXT_visual_info GLX_EXT_visual_rating";
}

static const char *get_client_string(Display *display, int name) {
  switch (name) {
    case GLX_VENDOR: return "Tepui";
    case GLX_VERSION: return "1.4";
    case GLX_EXTENSIONS: return query_extensions_string(display, 0);
    default: return NULL;
  }
}

static const char *query_server_string(Display *display, int screen, int name) {
  return get_client_string(display, name);
}

static const NamedFunction string_functions[] = {
    NAMED(glXQueryExtensionsString, query_extensions_string),
    NAMED(glXGetClientString, get_client_string),
    NAMED(glXQueryServerString, query_server_string),
    {0},
};

static void *get_proc_address(const GLubyte *bytes) {
  const char *name = (const char *)bytes;
  if (strncmp(name, "glX", 3) != 0) return procs_gl(name);
  return procs_search(string_functions, name)      ?:
         procs_search(glx_config_functions, name)  ?:
         procs_search(glx_context_functions, name) ?:
         procs_search(glx_drawable_functions, name);
}

/* Saying no would hand the screen to another driver in silence. */
static Bool is_screen_supported(Display *display, int screen) { return True; }

/* libglvnd itself dispatches every GLX function that the driver has. */
static void *get_dispatch_address(const GLubyte *name) { return NULL; }
static void set_dispatch_index(const GLubyte *name, int index) {}

__attribute__((visibility("default"))) Bool __glx_Main(uint32_t version,
                                                       const __GLXapiExports *exports,
                                                       __GLXvendorInfo *vendor,
                                                       __GLXapiImports *imports) {
  if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION) return False;
  imports->isScreenSupported = is_screen_supported;
  imports->getProcAddress = get_proc_address;
  imports->getDispatchAddress = get_dispatch_address;
  imports->setDispatchIndex = set_dispatch_index;
  return x11_load();
}
