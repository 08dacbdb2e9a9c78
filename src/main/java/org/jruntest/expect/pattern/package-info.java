/** The patterns of {@code expect}, and the text that they are matched against. */
@NullMarked
package org.jruntest.expect.pattern;

import org.jspecify.annotations.NullMarked;
