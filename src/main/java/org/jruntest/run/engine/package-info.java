/** Runs the scripts on workers, and commits their output in serial order. */
@NullMarked
package org.jruntest.run.engine;

import org.jspecify.annotations.NullMarked;
