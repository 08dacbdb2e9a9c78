/** The files under the working directory, as a part of the state. */
@NullMarked
package org.jruntest.run.state.files;

import org.jspecify.annotations.NullMarked;
