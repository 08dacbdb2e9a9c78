/** Tells flaky tests from failing ones, by the results of several runs of the same scripts. */
@NullMarked
package org.jruntest.report.flaky;

import org.jspecify.annotations.NullMarked;
