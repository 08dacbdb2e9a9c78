/** Conversions between values and formatted text or bytes. */
@NullMarked
package org.jruntest.tcl.format;

import org.jspecify.annotations.NullMarked;
