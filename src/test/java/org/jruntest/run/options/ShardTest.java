package org.jruntest.run.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardTest {
  private static Shard auto(String text, String variables) {
    return Shard.parse(
        text,
        Stream.of(variables.split(" "))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  @ParameterizedTest
  @CsvSource({
    "auto, SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_MIN=0 SLURM_ARRAY_TASK_COUNT=4, 1, 4",
    "auto, SLURM_ARRAY_TASK_ID=7 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_STEP=3 SLURM_ARRAY_TASK_COUNT=3, 3, 3",
    "auto/5, JOB_COMPLETION_INDEX=0, 1, 5",
    "auto, JOB_COMPLETION_INDEX=4 JOB_COMPLETIONS=5, 5, 5",
    "auto, CI_NODE_INDEX=2 CI_NODE_TOTAL=3, 2, 3",
    "auto, CIRCLE_NODE_INDEX=0 CIRCLE_NODE_TOTAL=3, 1, 3",
    "auto, BUILDKITE=true BUILDKITE_PARALLEL_JOB=2 BUILDKITE_PARALLEL_JOB_COUNT=3, 3, 3",
    "auto, BUILDKITE=true, 1, 1",
    "auto, CI_NODE_TOTAL=1, 1, 1",
    "auto, GITLAB_CI=true, 1, 1",
    "auto, SLURM_ARRAY_TASK_ID=20 SLURM_ARRAY_TASK_MIN=10 SLURM_ARRAY_TASK_MAX=30 SLURM_ARRAY_TASK_STEP=10 SLURM_ARRAY_TASK_COUNT=3, 2, 3",
    "auto/8, SLURM_ARRAY_TASK_ID=5 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=5 SLURM_ARRAY_TASK_COUNT=3, 5, 8",
    "2/8, CI_NODE_INDEX=1 CI_NODE_TOTAL=3, 2, 8"
  })
  void schedulersNameTheShard(String text, String variables, int number, int count) {
    assertThat(auto(text, variables)).isEqualTo(new Shard(number, count, true));
  }

  @Test
  void aMissingVariableIsNamed() {
    assertThatThrownBy(() -> auto("auto", "JOB_COMPLETION_INDEX=0"))
        .hasMessageContaining("JOB_COMPLETIONS is not set");
    assertThatThrownBy(() -> auto("auto", "OTHER=1")).hasMessageContaining("SLURM_ARRAY_TASK_ID");
  }

  @ParameterizedTest
  @CsvSource({
    "auto, SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=5 SLURM_ARRAY_TASK_STEP=1 SLURM_ARRAY_TASK_COUNT=3, has gaps",
    "auto/8, SLURM_ARRAY_TASK_ID=4 SLURM_ARRAY_TASK_MIN=2 SLURM_ARRAY_TASK_MAX=5 SLURM_ARRAY_TASK_COUNT=3, has gaps",
    "auto/4, GITLAB_CI=true CI_NODE_TOTAL=1, is not parallel",
    "auto, CI_NODE_TOTAL=3, CI_NODE_INDEX is not"
  })
  void aShardThatCannotBeKnownIsRefused(String text, String variables, String reason) {
    assertThatThrownBy(() -> auto(text, variables)).hasMessageContaining(reason);
  }
}
