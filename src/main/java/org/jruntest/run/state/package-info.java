/** What a unit of work read and wrote, and how that moves between interpreters. */
@NullMarked
package org.jruntest.run.state;

import org.jspecify.annotations.NullMarked;
