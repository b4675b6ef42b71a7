#include <sys/types.h>
  # include "a\b.h"
/* café */ #define QUOTE(x) \
#x ## _1 // a comment \
that goes on
int ma\
in(void) { return p->n <= 1.5e+3f ? L'\'' : "é\n"[0x1Fu]; }
