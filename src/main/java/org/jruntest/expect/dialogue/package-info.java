/** Waiting for output and sending input: {@code expect}, {@code send} and their kin. */
@NullMarked
package org.jruntest.expect.dialogue;

import org.jspecify.annotations.NullMarked;
