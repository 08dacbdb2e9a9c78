/** The Tcl procedures of the connections: ssh, rsh, rlogin, telnet, ftp, tip and kermit. */
@NullMarked
package org.jruntest.board.connection;

import org.jspecify.annotations.NullMarked;
