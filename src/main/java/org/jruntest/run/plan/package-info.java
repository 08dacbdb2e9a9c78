/** Variants, passes, the discovery of scripts, shards and timings. */
@NullMarked
package org.jruntest.run.plan;

import org.jspecify.annotations.NullMarked;
