/** Finds and prints the differences between two runs. */
@NullMarked
package org.jruntest.report.compare;

import org.jspecify.annotations.NullMarked;
