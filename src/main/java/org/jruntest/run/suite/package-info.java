/** What the suites of GCC, GDB and others promise. Only this package knows their names. */
@NullMarked
package org.jruntest.run.suite;

import org.jspecify.annotations.NullMarked;
