/** The commands on lists, dictionaries and strings. */
@NullMarked
package org.jruntest.tcl.data;

import org.jspecify.annotations.NullMarked;
