/** The two commands, {@code runtest} and {@code dejagnu}. */
@NullMarked
package org.jruntest.cli;

import org.jspecify.annotations.NullMarked;
