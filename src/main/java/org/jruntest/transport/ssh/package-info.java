/** The built-in ssh client, and its ways to copy files. */
@NullMarked
package org.jruntest.transport.ssh;

import org.jspecify.annotations.NullMarked;
