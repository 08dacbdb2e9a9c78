/** Reads the summary files of any DejaGnu. */
@NullMarked
package org.jruntest.report.summary;

import org.jspecify.annotations.NullMarked;
