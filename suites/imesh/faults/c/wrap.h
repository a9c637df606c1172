/* A wrapper has the name of the function that it hides, and passes the call on unless its fault is in force. */
#ifndef IMESH_FAULTS_WRAP_H
#define IMESH_FAULTS_WRAP_H

#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "../../c/imesh.h"

#define SOUND(name) ((__typeof__(&iMesh_##name))dlsym(RTLD_NEXT, "iMesh_" #name))

/* Passes an output array on. */
#define OUT(name) name, name##_allocated, name##_size
#define HAS_BUFFER(name) (*name && *name##_allocated > 0)

static inline int planted(const char *fault) {
  const char *chosen = getenv("PLUMBLINE_FAULT");
  return chosen && strcmp(chosen, fault) == 0;
}

#endif
