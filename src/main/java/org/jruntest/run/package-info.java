/** A run from start to end: configuration, boards, discovery and the order of scripts. */
@NullMarked
package org.jruntest.run;

import org.jspecify.annotations.NullMarked;
