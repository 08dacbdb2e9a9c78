/** What reaches the user, the log file and the diagnostics. */
@NullMarked
package org.jruntest.expect.log;

import org.jspecify.annotations.NullMarked;
