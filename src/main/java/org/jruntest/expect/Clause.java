package org.jruntest.expect;

import java.util.List;

/** The cases that follow one {@code -i}. */
record Clause(SpawnList spawns, List<ExpectCase> cases) {}
