/** The debugger, {@code strace} and the interactive prompt. */
@NullMarked
package org.jruntest.expect.debug;

import org.jspecify.annotations.NullMarked;
