package org.jruntest.run.record;

/**
 * A suite's request to end the whole run.
 *
 * @param withSummary whether it came through {@code log_and_exit}, rather than plain {@code exit}
 */
public record Exit(int status, boolean withSummary) {}
