package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlowStartIT {
  /** JNA's library asks for the page size twice, and is half set up at the second time. */
  private static final String PAUSE =
      """
      #define _GNU_SOURCE
      #include <dlfcn.h>
      #include <string.h>
      #include <unistd.h>
      long sysconf(int name) {
        static int calls;
        Dl_info caller;
        if (dladdr(__builtin_return_address(0), &caller) && strstr(caller.dli_fname, "jnidispatch")
            && __sync_add_and_fetch(&calls, 1) == 2)
          sleep(1);
        return ((long (*)(int)) dlsym(RTLD_NEXT, "sysconf"))(name);
      }
      """;

  @Test
  void aThreadMayLoseItsCoreWhileItBindsTheFirstNativeCall(@TempDir Path folder) {
    Sandbox sandbox =
        new Sandbox(folder).write("pause.c", PAUSE).write("testsuite/t.a/a.exp", "pass started");
    assumeTrue(sandbox.run("sh", "-c", "cc -shared -fPIC pause.c -o pause.so -ldl").status() == 0);

    Sandbox.Result run =
        sandbox.run("sh", "-c", "LD_PRELOAD=$PWD/pause.so exec \"$0\" --tool t", Sandbox.RUNTEST);

    assertThat(run.err()).doesNotContain("Exception", "internal error");
    assertThat(sandbox.results("t.sum")).containsExactly("PASS: started");
  }
}
