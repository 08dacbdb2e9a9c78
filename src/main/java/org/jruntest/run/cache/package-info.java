/** {@code --cache}: skips loads whose outcome is known. Paths have a character for each byte. */
@NullMarked
package org.jruntest.run.cache;

import org.jspecify.annotations.NullMarked;
