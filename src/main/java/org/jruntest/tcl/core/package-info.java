/** The commands of the language itself: control flow, variables, namespaces and introspection. */
@NullMarked
package org.jruntest.tcl.core;

import org.jspecify.annotations.NullMarked;
