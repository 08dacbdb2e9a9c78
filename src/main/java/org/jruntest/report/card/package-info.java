/** The table that {@code dejagnu report-card} prints. */
@NullMarked
package org.jruntest.report.card;

import org.jspecify.annotations.NullMarked;
