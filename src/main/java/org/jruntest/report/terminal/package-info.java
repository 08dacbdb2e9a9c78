/** What a person at a terminal sees: progress, colour and the closing list. */
@NullMarked
package org.jruntest.report.terminal;

import org.jspecify.annotations.NullMarked;
