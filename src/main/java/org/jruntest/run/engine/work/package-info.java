/** What both ways of dividing a run are given. */
@NullMarked
package org.jruntest.run.engine.work;

import org.jspecify.annotations.NullMarked;
