/** The user's terminal: {@code stty} and {@code interact}. */
@NullMarked
package org.jruntest.expect.terminal;

import org.jspecify.annotations.NullMarked;
