/* The status wrapper, for boards that cannot report how a program ended.

   build_wrapper compiles this file, and the linker's --wrap option routes
   main, exit, _exit and abort through it.  It prints the status as
   "*** EXIT code N", which check_for_board_status looks for.

   UNDERSCORES     the linker's names for C functions have a leading underscore
   WRAP_M68K_AOUT  m68k a.out, whose linker has no --wrap

   This is C89 that also compiles as C++, and it includes no header, because
   a suite may build it with any compiler and any flags.  */

#ifdef __cplusplus
extern "C" {
#endif

#if defined WRAP_M68K_AOUT
/* Replace the library's own _exit and abort.  */
#define WRAPPER(name) name
#elif defined UNDERSCORES
#define WRAPPER(name) _wrap__##name
#define REAL(name) _real__##name
#else
#define WRAPPER(name) __wrap_##name
#define REAL(name) __real_##name
#endif

#define STANDARD_OUTPUT 1
#define ABORT_STATUS 4242

#ifdef __SIZE_TYPE__
typedef __SIZE_TYPE__ glue_size;
#else
typedef unsigned int glue_size;
#endif

extern int write (int, const void *, glue_size);

void WRAPPER (_exit) (int);
void WRAPPER (abort) (void);

static int status_reported;

/* Formats by hand: printf may be too large for the board, or be under test.  */
static void
report (int status)
{
  static const char prefix[] = "\n*** EXIT code ";
  char line[sizeof prefix + 3 * sizeof status + 2];
  char *end = line + sizeof line;
  char *start = end;
  unsigned int rest = status < 0 ? 0u - (unsigned int) status : (unsigned int) status;
  glue_size left = sizeof prefix - 1;

  *--start = '\n';
  do
    *--start = (char) ('0' + rest % 10);
  while ((rest /= 10) != 0);
  if (status < 0)
    *--start = '-';
  while (left > 0)
    *--start = prefix[--left];

  status_reported = write (STANDARD_OUTPUT, start, (glue_size) (end - start)) > 0;
}

#ifdef WRAP_M68K_AOUT

/* The exit system call: number 1, through trap 0.  */
static void __attribute__ ((__noreturn__))
stop (int status)
{
  for (;;)
    __asm__ volatile ("movel %0,%%sp@-; movel #1,%%d0; trap #0" : : "g" (status) : "d0");
}

#define REAL(name) stop

#else

extern void REAL (exit) (int);
extern void REAL (_exit) (int);
extern void REAL (abort) (void);
extern int REAL (main) (int, char **, char **);

void WRAPPER (exit) (int);
int WRAPPER (main) (int, char **, char **);

void
WRAPPER (exit) (int status)
{
  report (status);
  REAL (exit) (status);
}

int
WRAPPER (main) (int argc, char **argv, char **envp)
{
  int status = REAL (main) (argc, argv, envp);

  WRAPPER (exit) (status);
  return status;
}

#endif

/* The library's exit ends here too, when the status is already out.  */
void
WRAPPER (_exit) (int status)
{
  if (!status_reported)
    report (status);
  REAL (_exit) (status);
}

/* Always reports: an abort in an exit handler overrides the status before it.  */
void
WRAPPER (abort) (void)
{
  report (ABORT_STATUS);
#ifdef WRAP_M68K_AOUT
  stop (ABORT_STATUS);
#else
  REAL (abort) ();
#endif
}

#ifdef __cplusplus
}
#endif
