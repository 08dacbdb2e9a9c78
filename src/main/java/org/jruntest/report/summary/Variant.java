package org.jruntest.report.summary;

/** One tool's run on one target board with its flags. A part that the file lacks is empty. */
public record Variant(String tool, String name) {}
