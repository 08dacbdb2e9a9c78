/** Steps of the build that are written in Java. They are not part of the jar. */
@NullMarked
package org.jruntest.build;

import org.jspecify.annotations.NullMarked;
