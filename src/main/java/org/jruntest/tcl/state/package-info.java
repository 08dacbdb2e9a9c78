/** The words in which an interpreter tells a watcher what scripts read and write. */
@NullMarked
package org.jruntest.tcl.state;

import org.jspecify.annotations.NullMarked;
