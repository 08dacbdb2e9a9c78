/**
 * TclOO: classes, objects and their methods. {@link org.jruntest.tcl.oo.TclOo} loads it on first
 * use.
 */
@NullMarked
package org.jruntest.tcl.oo;

import org.jspecify.annotations.NullMarked;
