/** Logging in, running commands and copying files through a board's shell. */
@NullMarked
package org.jruntest.transport.shell;

import org.jspecify.annotations.NullMarked;
