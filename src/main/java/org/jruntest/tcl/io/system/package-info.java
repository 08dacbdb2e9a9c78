/** What an interpreter has in place of the process's environment and locale. */
@NullMarked
package org.jruntest.tcl.io.system;

import org.jspecify.annotations.NullMarked;
