/** Finds patterns whose outcome depends on the pieces in which a program's output arrives. */
@NullMarked
package org.jruntest.expect.race;

import org.jspecify.annotations.NullMarked;
