/** Files that the user names, whatever their names, encoding and compression. */
@NullMarked
package org.jruntest.report.file;

import org.jspecify.annotations.NullMarked;
