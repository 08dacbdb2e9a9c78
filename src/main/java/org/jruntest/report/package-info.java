/** The events of a run, and the listeners that write them to files and the console. */
@NullMarked
package org.jruntest.report;

import org.jspecify.annotations.NullMarked;
