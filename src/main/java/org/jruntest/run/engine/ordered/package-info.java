/** For suites that promise nothing: run in order, and speculate ahead of that. */
@NullMarked
package org.jruntest.run.engine.ordered;

import org.jspecify.annotations.NullMarked;
