/* Reports the results of a C or C++ unit test to runtest's host_execute.

   C:    pass, fail, xpass, xfail, untested, unresolved and note take printf's
         arguments; totals prints the counts.
   C++:  also the class TestState, whose methods of the same names take a
         string, and which prints its own counts when it is destroyed.

   The counts are for people who run the program by hand, and are kept for
   each source file.  runtest counts the lines that it reads.  */

#ifndef JRUNTEST_DEJAGNU_H
#define JRUNTEST_DEJAGNU_H

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#ifdef __GNUC__
#define DEJAGNU_FUNCTION static __inline__ __attribute__ ((__unused__))
#else
#define DEJAGNU_FUNCTION static inline
#endif

struct dejagnu_counts
{
  int passes, failures, xpasses, xfailures, untested_cases, unresolved_cases;
};

/* Flushes, so that a later crash loses no result.  */
DEJAGNU_FUNCTION void
dejagnu_report (const char *token, const char *format, va_list arguments)
{
  printf ("\t%s: ", token);
  vprintf (format, arguments);
  putchar ('\n');
  fflush (stdout);
}

DEJAGNU_FUNCTION struct dejagnu_counts *
dejagnu_c_counts (void)
{
  static struct dejagnu_counts counts;
  return &counts;
}

#define DEJAGNU_REPORTER(name, token, count)    \
  DEJAGNU_FUNCTION void                         \
  name (const char *format, ...)                \
  {                                             \
    va_list arguments;                          \
    count;                                      \
    va_start (arguments, format);               \
    dejagnu_report (token, format, arguments);  \
    va_end (arguments);                         \
  }

DEJAGNU_REPORTER (pass, "PASSED", dejagnu_c_counts ()->passes++)
DEJAGNU_REPORTER (fail, "FAILED", dejagnu_c_counts ()->failures++)
DEJAGNU_REPORTER (xpass, "XPASSED", dejagnu_c_counts ()->xpasses++)
DEJAGNU_REPORTER (xfail, "XFAILED", dejagnu_c_counts ()->xfailures++)
DEJAGNU_REPORTER (untested, "UNTESTED", dejagnu_c_counts ()->untested_cases++)
DEJAGNU_REPORTER (unresolved, "UNRESOLVED", dejagnu_c_counts ()->unresolved_cases++)
DEJAGNU_REPORTER (note, "NOTE", (void) 0)
DEJAGNU_REPORTER (DG_warning, "WARNING", (void) 0)
DEJAGNU_REPORTER (DG_error, "ERROR", (void) 0)

/* Only on request, since a test for DejaGnu 1.6.3 may use the name itself.  */
#ifdef DEJAGNU_UNSUPPORTED
DEJAGNU_REPORTER (unsupported, "UNSUPPORTED", (void) 0)
#endif

#undef DEJAGNU_REPORTER

DEJAGNU_FUNCTION void
dejagnu_print_if_any (const char *label, int count)
{
  if (count != 0)
    printf ("\t#%s:\t\t%d\n", label, count);
}

DEJAGNU_FUNCTION void
dejagnu_print_counts (const struct dejagnu_counts *counts)
{
  printf ("\t#passed:\t\t%d\n\t#real failed:\t\t%d\n", counts->passes, counts->failures);
  dejagnu_print_if_any ("expected failures", counts->xfailures);
  dejagnu_print_if_any ("unexpected passes", counts->xpasses);
  dejagnu_print_if_any ("untested", counts->untested_cases);
  dejagnu_print_if_any ("unresolved", counts->unresolved_cases);
  fflush (stdout);
}

DEJAGNU_FUNCTION void
totals (void)
{
  printf ("\nTotals:\n");
  dejagnu_print_counts (dejagnu_c_counts ());
}

#undef DEJAGNU_FUNCTION

#ifdef __cplusplus

/* Existing tests count on this header for all four.  */
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>

class TestState
{
public:
  TestState () : counts () {}
  ~TestState () { totals (); }

  void pass (const std::string &name) { report ("PASSED", name, counts.passes); }
  void fail (const std::string &name) { report ("FAILED", name, counts.failures); }
  void xpass (const std::string &name) { report ("XPASSED", name, counts.xpasses); }
  void xfail (const std::string &name) { report ("XFAILED", name, counts.xfailures); }
  void untested (const std::string &name) { report ("UNTESTED", name, counts.untested_cases); }
  void unresolved (const std::string &name) { report ("UNRESOLVED", name, counts.unresolved_cases); }
  void unsupported (const std::string &name) { report ("UNSUPPORTED", name); }
  void note (const std::string &text) { report ("NOTE", text); }
  void warning (const std::string &text) { report ("WARNING", text); }
  void error (const std::string &text) { report ("ERROR", text); }
  void totals () { dejagnu_print_counts (&counts); }

private:
  static void
  report (const char *token, const std::string &name, int &count)
  {
    count++;
    report (token, name);
  }

  static void
  report (const char *token, const std::string &name)
  {
    std::cout << '\t' << token << ": " << name << std::endl;
  }

  dejagnu_counts counts;
};

#endif /* __cplusplus */

#endif /* JRUNTEST_DEJAGNU_H */
