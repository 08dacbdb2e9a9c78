/** The driver for compiler tests that carry their expectations in {@code dg-} comments. */
@NullMarked
package org.jruntest.dg;

import org.jspecify.annotations.NullMarked;
