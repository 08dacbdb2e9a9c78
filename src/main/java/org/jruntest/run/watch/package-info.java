/** Limits, reruns, reports for CI, the terminal and the profile. */
@NullMarked
package org.jruntest.run.watch;

import org.jspecify.annotations.NullMarked;
