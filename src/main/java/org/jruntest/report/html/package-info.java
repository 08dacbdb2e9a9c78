/** Makes one self-contained web page of stored results. */
@NullMarked
package org.jruntest.report.html;

import org.jspecify.annotations.NullMarked;
