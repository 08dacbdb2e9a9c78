/** Spawn ids, and the processes and devices behind them. */
@NullMarked
package org.jruntest.expect.spawn;

import org.jspecify.annotations.NullMarked;
