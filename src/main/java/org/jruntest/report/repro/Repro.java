package org.jruntest.report.repro;

import java.util.List;

/**
 * What it takes to repeat one test.
 *
 * @param directory where the run started; empty if that is not known
 * @param rerun the {@code runtest} command for the test
 * @param remarks sentences for the reader
 */
public record Repro(String directory, List<String> rerun, List<Step> steps, List<String> remarks) {}
