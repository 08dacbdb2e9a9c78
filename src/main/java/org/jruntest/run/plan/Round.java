package org.jruntest.run.plan;

import java.util.List;

/** The scripts of one pass of one variant, in serial order. */
public record Round(int variantIndex, String variant, int pass, List<Task> tasks) {}
