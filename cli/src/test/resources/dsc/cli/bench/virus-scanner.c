/* Preloaded into a process, this refuses each rename twice, as Windows does while a scanner has the file open. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>

int rename(const char *from, const char *to) {
    static __thread int tries;
    if (++tries % 3 == 0) return ((int (*)(const char *, const char *)) dlsym(RTLD_NEXT, "rename"))(from, to);
    dprintf(2, "[refused %s]\n", to);
    errno = tries % 3 == 1 ? EACCES : EBUSY;
    return -1;
}
