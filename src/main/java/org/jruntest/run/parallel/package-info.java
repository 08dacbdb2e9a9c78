/** Divides a run's scripts among workers and shards, and puts their output back in serial order. */
@NullMarked
package org.jruntest.run.parallel;

import org.jspecify.annotations.NullMarked;
