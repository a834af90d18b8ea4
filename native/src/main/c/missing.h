/* Stands in for the GL functions that Tepui lacks. */
#pragma once

/* A function that raises GL_INVALID_OPERATION, logs this name and returns 0. */
void *missing_function(const char *name);
