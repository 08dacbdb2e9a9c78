/** Joins the result files of shards into those of a serial run. */
@NullMarked
package org.jruntest.report.merge;

import org.jspecify.annotations.NullMarked;
