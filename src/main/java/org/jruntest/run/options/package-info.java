/** What the command line and the configuration files ask for, as typed values. */
@NullMarked
package org.jruntest.run.options;

import org.jspecify.annotations.NullMarked;
