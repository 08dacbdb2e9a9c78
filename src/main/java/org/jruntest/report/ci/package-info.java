/** Reports that are written during a run, for programs: JUnit XML and JSON lines. */
@NullMarked
package org.jruntest.report.ci;

import org.jspecify.annotations.NullMarked;
