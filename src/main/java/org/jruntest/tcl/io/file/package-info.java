/** File names, files and directories, as one interpreter sees them. */
@NullMarked
package org.jruntest.tcl.io.file;

import org.jspecify.annotations.NullMarked;
