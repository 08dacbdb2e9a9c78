package org.jruntest.expect.dialogue;

import java.util.List;
import org.jruntest.expect.spawn.SpawnList;

/** The cases that follow one {@code -i}. */
public record Clause(SpawnList spawns, List<ExpectCase> cases) {}
