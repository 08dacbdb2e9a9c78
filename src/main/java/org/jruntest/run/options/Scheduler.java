package org.jruntest.run.options;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds this job's shard in the variables of a batch system or a CI service. */
final class Scheduler {
  private static final String SLURM = "SLURM_ARRAY_TASK_";

  /** The variables with which a service numbers its parallel jobs, and the first job's number. */
  private record Numbering(String index, int first, String count) {}

  private static final List<Numbering> NUMBERINGS =
      List.of(
          new Numbering("JOB_COMPLETION_INDEX", 0, "JOB_COMPLETIONS"),
          new Numbering("CI_NODE_INDEX", 1, "CI_NODE_TOTAL"),
          new Numbering("CIRCLE_NODE_INDEX", 0, "CIRCLE_NODE_TOTAL"),
          new Numbering("BUILDKITE_PARALLEL_JOB", 0, "BUILDKITE_PARALLEL_JOB_COUNT"));

  /** One of these is set in a CI job even if it has no index. */
  private static final List<String> SIGNS_OF_CI =
      List.of("CI_NODE_TOTAL", "GITLAB_CI", "CIRCLECI", "BUILDKITE");

  private final Map<String, String> environment;
  private final @Nullable Integer givenCount;

  /** A count that is given takes the place of the scheduler's. */
  Scheduler(Map<String, String> environment, @Nullable Integer givenCount) {
    this.environment = environment;
    this.givenCount = givenCount;
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  Shard shard() {
    if (has(SLURM + "ID")) {
      return ofSlurmArray();
    }
    for (Numbering numbering : NUMBERINGS) {
      if (has(numbering.index())) {
        return Shard.checked(
            number(numbering.index()) - numbering.first() + 1, count(numbering.count()));
      }
    }
    if (SIGNS_OF_CI.stream().anyMatch(this::has)) {
      return ofLoneJob();
    }
    throw new IllegalArgumentException(
        "none of "
            + SLURM
            + "ID, "
            + NUMBERINGS.stream().map(Numbering::index).collect(Collectors.joining(", "))
            + " is set");
  }

  private Shard ofLoneJob() {
    for (Numbering numbering : NUMBERINGS) {
      if (has(numbering.count()) && number(numbering.count()) != 1) {
        throw new IllegalArgumentException(
            numbering.count() + " is set, but " + numbering.index() + " is not");
      }
    }
    if (givenCount != null && givenCount != 1) {
      throw new IllegalArgumentException(
          "this job is not parallel, so no job would run the other shards");
    }
    return Shard.checked(1, 1);
  }

  /** Slurm gives only the ends of an array and its step, so a task cannot count past a gap. */
  private Shard ofSlurmArray() {
    int first = number(SLURM + "MIN");
    int step = has(SLURM + "STEP") ? Math.max(1, number(SLURM + "STEP")) : 1;
    int offset = number(SLURM + "ID") - first;
    boolean hasGaps =
        has(SLURM + "MAX")
            && has(SLURM + "COUNT")
            && (number(SLURM + "MAX") - first) / step + 1 != number(SLURM + "COUNT");
    boolean picksShards = givenCount != null && (first == 0 || first == 1);
    if (offset % step != 0 || (hasGaps && !picksShards)) {
      throw new IllegalArgumentException(
          "the Slurm array has gaps, so a task cannot tell its place in it;"
              + " use a range such as --array=1-8, or name the shard, as in --shard $"
              + SLURM
              + "ID/8");
    }
    return Shard.checked(offset / step + 1, count(SLURM + "COUNT"));
  }

  private int count(String name) {
    if (givenCount == null && !has(name)) {
      throw new IllegalArgumentException(
          name + " is not set; the number of shards can also be given, as in auto/8");
    }
    return givenCount != null ? givenCount : number(name);
  }

  /** Containers are often handed variables that are unset outside as empty ones. */
  private boolean has(String name) {
    return !environment.getOrDefault(name, "").isBlank();
  }

  private int number(String name) {
    if (!has(name)) {
      throw new IllegalArgumentException(name + " is not set");
    }
    return Shard.number(environment.getOrDefault(name, ""));
  }
}
