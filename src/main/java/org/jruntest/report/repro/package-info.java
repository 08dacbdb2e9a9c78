/** Makes the shell script that repeats one test, from a run's log. */
@NullMarked
package org.jruntest.report.repro;

import org.jspecify.annotations.NullMarked;
