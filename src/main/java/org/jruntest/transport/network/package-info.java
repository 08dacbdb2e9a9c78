/** Plain network protocols: raw TCP, telnet, ftp, rsh and rlogin. */
@NullMarked
package org.jruntest.transport.network;

import org.jspecify.annotations.NullMarked;
