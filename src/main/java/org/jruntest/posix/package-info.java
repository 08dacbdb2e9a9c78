/** System calls that Java lacks: descriptors, ptys, processes and signals, on 64-bit Linux. */
@NullMarked
package org.jruntest.posix;

import org.jspecify.annotations.NullMarked;
