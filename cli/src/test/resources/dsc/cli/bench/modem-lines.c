/* Preloaded into a process, this gives pseudo-terminals RTS and DTR, and prints each change of them. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>

static int lines = TIOCM_RTS | TIOCM_DTR; /* as Linux leaves them on opening */

int ioctl(int file, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    int *argument = va_arg(rest, int *);
    va_end(rest);
    if (request == TIOCMGET) {
        *argument = lines;
        return 0;
    }
    if (request == TIOCMSET) {
        if (*argument != lines) dprintf(2, "[RTS %d DTR %d]\n", !!(*argument & TIOCM_RTS), !!(*argument & TIOCM_DTR));
        lines = *argument;
        return 0;
    }
    return ((int (*)(int, unsigned long, ...)) dlsym(RTLD_NEXT, "ioctl"))(file, request, argument);
}
