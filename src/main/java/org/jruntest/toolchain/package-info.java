/** Finds compilers and their libraries, and builds and runs their command lines. */
@NullMarked
package org.jruntest.toolchain;

import org.jspecify.annotations.NullMarked;
