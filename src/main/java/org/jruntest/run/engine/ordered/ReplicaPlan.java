package org.jruntest.run.engine.ordered;

import java.util.function.Supplier;
import org.jruntest.regex.RegexCache;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.record.Spool;
import org.jruntest.run.startup.PoolMember;
import org.jruntest.run.state.History;
import org.jruntest.run.state.files.FileIndex;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * What a helper needs to make a replica of the first worker. All of it is safe for any thread.
 *
 * @param member the first worker's member, if the board is a pool
 */
record ReplicaPlan(
    Workload work,
    History history,
    FileIndex realFiles,
    String variant,
    @Nullable PoolMember member,
    RegexCache patterns,
    Encoding encoding,
    Supplier<Spool> spools) {}
