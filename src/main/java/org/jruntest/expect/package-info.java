/** Expect's commands: {@code spawn}, {@code expect}, {@code send} and their kin. */
@NullMarked
package org.jruntest.expect;

import org.jspecify.annotations.NullMarked;
