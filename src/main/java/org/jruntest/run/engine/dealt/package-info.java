/** For suites whose scripts or files are independent: deal them out to workers. */
@NullMarked
package org.jruntest.run.engine.dealt;

import org.jspecify.annotations.NullMarked;
