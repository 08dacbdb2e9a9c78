package org.jruntest.posix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Has a C compiler for each processor, where there is one, check our numbers against its headers.
 */
class ProcessorTest {
  private static final String KERNEL_HEADERS =
      """
      #include <stddef.h>
      #include <asm/ioctls.h>
      #include <asm/stat.h>
      #include <asm/termbits.h>
      #include <asm/unistd.h>
      struct winsize { unsigned short fields[4]; };
      #define STAT(field) offsetof(struct stat, field)
      #if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
      #define LOW(field) (STAT(field) + sizeof ((struct stat *) 0)->field - 4)
      #else
      #define LOW(field) STAT(field)
      #endif
      #define VRPRNT VREPRINT
      #define VSWTCH VSWTC
      """;

  private static final String LIBRARY_HEADERS =
      """
      #define _GNU_SOURCE
      #include <errno.h>
      #include <fcntl.h>
      #include <poll.h>
      #include <signal.h>
      #include <stddef.h>
      #include <sys/inotify.h>
      #include <sys/resource.h>
      #include <ucontext.h>
      """;

  private static final String EACH_PROCESSOR =
      """
      AMD64, x86_64
      AARCH64, aarch64
      PPC64LE, powerpc64le
      S390X, s390x
      RISCV64, riscv64
      """;

  @TempDir Path folder;
  private final StringBuilder assertions = new StringBuilder();

  private void expect(String expression, long value) {
    assertions.append(
        "_Static_assert((%s) == %dL, \"%s\");\n".formatted(expression, value, expression));
  }

  private void compile(Processor processor, String cpu, String headers) {
    String compiler = processor == Processor.own() ? "cc" : cpu + "-linux-gnu-gcc";
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(place -> new File(place, compiler).canExecute()),
        compiler + " is not installed");
    Sandbox.Result result =
        new Sandbox(folder)
            .write("check.c", headers + assertions)
            .run(compiler, "-fsyntax-only", "check.c");
    assertThat(result.status()).as(result.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource(textBlock = EACH_PROCESSOR)
  void callsAndFileStatusAreTheKernels(Processor processor, String cpu) {
    expect("__NR_newfstatat", processor.calls.newfstatat());
    expect("__NR_getdents64", processor.calls.getdents64());
    expect("__NR_mknodat", processor.calls.mknodat());
    expect("__NR_memfd_create", processor.calls.memfdCreate());
    Processor.StatLayout stat = processor.stat;
    expect("sizeof (struct stat) <= " + FileStatus.SIZE, 1);
    expect("STAT(st_dev)", 0);
    expect("STAT(st_ino)", 8);
    expect("STAT(st_size)", 48);
    expect("LOW(st_mode)", stat.mode());
    expect("LOW(st_nlink)", stat.linkCount());
    expect("LOW(st_uid)", stat.owner());
    expect("LOW(st_gid)", stat.owner() + 4L);
    expect("STAT(st_rdev)", stat.representedDevice());
    expect("LOW(st_blksize)", stat.blockSize());
    expect("STAT(st_blocks)", stat.blocks());
    expect("STAT(st_atime)", stat.times());
    expect("STAT(st_mtime)", stat.times() + 16L);
    expect("STAT(st_mtime_nsec)", stat.times() + 24L);
    expect("STAT(st_ctime)", stat.times() + 32L);
    compile(processor, cpu, KERNEL_HEADERS);
  }

  @ParameterizedTest
  @CsvSource(textBlock = EACH_PROCESSOR)
  void terminalsAreTheKernels(Processor processor, String cpu) {
    Processor.TerminalLayout layout = processor.terminal;
    expect("TCGETS", layout.requests().getModes());
    expect(
        processor == Processor.PPC64LE ? "TCGETS" : "TCGETS2",
        layout.requests().getModesAndSpeeds());
    expect("TCSETS", layout.requests().setModes());
    expect("TIOCGWINSZ", layout.requests().getSize());
    expect("TIOCSWINSZ", layout.requests().setSize());
    expect("TIOCGPTN", layout.requests().getNumber());
    expect("TIOCSPTLCK", layout.requests().setLock());
    expect("TIOCSCTTY", SteppedSpawn.TIOCSCTTY);
    expect("sizeof (struct termios) <= " + Termios.STRUCTURE_SIZE, 1);
    expect("offsetof(struct termios, c_cc)", layout.charactersOffset());
    expect("CSIZE", 3L << layout.sizeShift());
    for (List<String> word : layout.flags()) {
      for (String flag : word) {
        if (!flag.equals(".")) {
          expect(flag.toUpperCase(Locale.ROOT), 1L << word.indexOf(flag));
        }
      }
    }
    for (String name : layout.characters()) {
      expect("V" + name.toUpperCase(Locale.ROOT), layout.characters().indexOf(name));
    }
    compile(processor, cpu, KERNEL_HEADERS);
  }

  @ParameterizedTest
  @CsvSource(textBlock = EACH_PROCESSOR)
  void contextsAndSharedConstantsAreTheLibrarys(Processor processor, String cpu) {
    expect("offsetof(ucontext_t, uc_sigmask)", processor.contextMask);
    expect("offsetof(ucontext_t, uc_link)", CallChain.NEXT_CONTEXT);
    expect("offsetof(ucontext_t, uc_stack.ss_sp)", CallChain.STACK_BASE);
    expect("offsetof(ucontext_t, uc_stack.ss_size)", CallChain.STACK_SIZE);
    expect("sizeof (ucontext_t) <= " + CallChain.CONTEXT_SIZE, 1);
    expect("offsetof(struct sigaction, sa_handler)", 0);
    expect("RLIMIT_NOFILE", OpenFileLimit.RESOURCE);
    expect("O_CREAT", OpenFlags.CREATE);
    expect("O_EXCL", OpenFlags.EXCLUSIVE);
    expect("O_NOCTTY", OpenFlags.NO_CONTROLLING_TERMINAL);
    expect("O_TRUNC", OpenFlags.TRUNCATE);
    expect("O_APPEND", OpenFlags.APPEND);
    expect("O_NONBLOCK", OpenFlags.NON_BLOCKING);
    expect("O_PATH", OpenFlags.PATH_ONLY);
    expect("O_CLOEXEC", OpenFlags.CLOSE_ON_EXEC);
    expect("IN_CLOEXEC | IN_NONBLOCK", OpenFlags.CLOSE_ON_EXEC | OpenFlags.NON_BLOCKING);
    expect("POLLIN", Poll.READABLE);
    expect("POLLOUT", Poll.WRITABLE);
    for (Signal signal : Signal.values()) {
      expect(signal.name(), signal.number());
    }
    for (int number = 1; number < 128; number++) {
      if (Errno.of(number) != Errno.EUNKNOWN) {
        expect(Errno.of(number).name(), number);
      }
    }
    compile(processor, cpu, LIBRARY_HEADERS);
  }

  @Test
  void knowsOnlyLinuxOnItsProcessors() {
    assertThat(Processor.find("Linux", "ppc64le")).isEqualTo(Processor.PPC64LE);
    assertThat(Processor.find("Linux", "ppc64")).isNull();
    assertThat(Processor.find("FreeBSD", "amd64")).isNull();
  }
}
