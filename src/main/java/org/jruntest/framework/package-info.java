/** The procedures that test scripts call: outcomes, messages, triplet tests and utilities. */
@NullMarked
package org.jruntest.framework;

import org.jspecify.annotations.NullMarked;
