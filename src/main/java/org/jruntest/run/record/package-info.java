/** The output of a run in serial order, its tallies, and the journal. */
@NullMarked
package org.jruntest.run.record;

import org.jspecify.annotations.NullMarked;
