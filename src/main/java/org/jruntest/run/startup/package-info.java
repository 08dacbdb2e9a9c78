/** Configuration, the tool's init file and boards: all that precedes the first script. */
@NullMarked
package org.jruntest.run.startup;

import org.jspecify.annotations.NullMarked;
