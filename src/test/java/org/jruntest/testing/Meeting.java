package org.jruntest.testing;

import java.nio.file.Path;

/** A program that waits until two callers have arrived, which proves that they run at once. */
public final class Meeting {
  private static final String PROGRAM =
      """
      #!/bin/sh
      place=${0%/*}/arrivals/$1
      mkdir -p "$place/$2"
      for i in $(seq 1000); do
        if [ "$(ls "$place" | wc -l)" -gt 1 ]; then echo 1; exit; fi
        sleep 0.03
      done
      echo 0
      """;

  private Meeting() {}

  /**
   * Writes the program into a folder outside the run's, and returns the Tcl procedure {@code meet
   * PLACE ?WHO?}, which gives 1 if another script or caller came to the place.
   */
  public static String procedure(Path outside) {
    Sandbox files = new Sandbox(outside).write("meeting/meet", PROGRAM);
    return "proc meet {place {who {}}} {exec %s $place [file tail [info script]]$who}\n"
        .formatted(files.path("meeting/meet"));
  }
}
