/** Lists of known failures, and how a run differs from them. */
@NullMarked
package org.jruntest.report.baseline;

import org.jspecify.annotations.NullMarked;
