package org.jruntest.report.compare;

import org.jruntest.report.summary.Finding;

/** How many more times a finding occurs in the new run than in the old; negative if fewer. */
final class Surplus {
  final Finding finding;
  int count;

  Surplus(Finding finding, int count) {
    this.count = count;
    this.finding = finding;
  }
}
