/** Running one script, within its limits. */
@NullMarked
package org.jruntest.run.script;

import org.jspecify.annotations.NullMarked;
