package org.jruntest.posix;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The processors that we run on, with every number that differs between their Linux kernels.
 * Constants elsewhere are the same on all of them. {@code ProcessorTest} checks both kinds against
 * the C headers.
 */
@SuppressWarnings("ImmutableEnumChecker") // The records hold only numbers.
public enum Processor {
  AMD64(
      new SystemCalls(262, 217, 259, 319),
      new StatLayout(24, 16, 28, 40, 56, 64, 72),
      TerminalLayout.COMMON,
      296),
  AARCH64(SystemCalls.COMMON, StatLayout.COMMON, TerminalLayout.COMMON, 40),
  PPC64LE(
      new SystemCalls(291, 202, 288, 360),
      new StatLayout(24, 16, 28, 40, 56, 64, 72),
      TerminalLayout.POWER,
      40),
  S390X(
      new SystemCalls(293, 220, 290, 350),
      new StatLayout(24, 20, 28, 40, 108, 112, 56),
      TerminalLayout.COMMON,
      384),
  RISCV64(SystemCalls.COMMON, StatLayout.COMMON, TerminalLayout.COMMON, 40);

  /** The calls that are made by number, because not every C library has a function for them. */
  record SystemCalls(int newfstatat, int getdents64, int mknodat, int memfdCreate) {
    static final SystemCalls COMMON = new SystemCalls(79, 61, 33, 279);
  }

  /**
   * Offsets in the kernel's {@code struct stat}. Those of the link count and the block size are of
   * their low 32 bits. The group follows the owner, and the three times follow each other.
   */
  record StatLayout(
      int mode,
      int linkCount,
      int owner,
      int representedDevice,
      int blockSize,
      int blocks,
      int times) {
    static final StatLayout COMMON = new StatLayout(16, 20, 24, 32, 56, 64, 72);
  }

  /** The requests of {@code ioctl} for terminals. */
  record TerminalRequests(
      long getModes,
      long setModes,
      long getSize,
      long setSize,
      long getNumber,
      long setLock,
      long getModesAndSpeeds) {}

  /**
   * The kernel's {@code struct termios}, in the words of {@code stty}.
   *
   * @param flags for each of the four words, the names of its bits from the lowest; a dot is a bit
   *     that has no simple name
   * @param sizeShift the lower of the two bits that give the size of a character
   * @param charactersOffset where {@code c_cc} is
   * @param characters the entries of {@code c_cc}, in order
   */
  record TerminalLayout(
      TerminalRequests requests,
      List<List<String>> flags,
      int sizeShift,
      int charactersOffset,
      List<String> characters) {
    static final TerminalLayout COMMON =
        new TerminalLayout(
            new TerminalRequests(
                0x5401, 0x5402, 0x5413, 0x5414, 0x80045430L, 0x40045431L, 0x802c542aL),
            List.of(
                words(
                    "ignbrk brkint ignpar parmrk inpck istrip inlcr igncr icrnl iuclc ixon ixany"
                        + " ixoff imaxbel iutf8"),
                words("opost olcuc onlcr ocrnl onocr onlret ofill ofdel"),
                words(". . . . . . cstopb cread parenb parodd hupcl clocal"),
                words(
                    "isig icanon xcase echo echoe echok echonl noflsh tostop echoctl echoprt"
                        + " echoke flusho . . iexten")),
            4,
            17,
            words(
                "intr quit erase kill eof time min swtch start stop susp eol rprnt discard"
                    + " werase lnext eol2"));

    static final TerminalLayout POWER =
        new TerminalLayout(
            new TerminalRequests(
                0x402c7413L,
                0x802c7414L,
                0x40087468L,
                0x80087467L,
                0x40045430L,
                0x80045431L,
                0x402c7413L),
            List.of(
                words(
                    "ignbrk brkint ignpar parmrk inpck istrip inlcr igncr icrnl ixon ixoff ixany"
                        + " iuclc imaxbel iutf8"),
                words("opost onlcr olcuc ocrnl onocr onlret ofill ofdel"),
                words(". . . . . . . . . . cstopb cread parenb parodd hupcl clocal"),
                words(
                    "echoke echoe echok echo echonl echoprt echoctl isig icanon . iexten . . ."
                        + " xcase . . . . . . . tostop flusho . . . . . . . noflsh")),
            8,
            16,
            words(
                "intr quit erase kill eof min eol time eol2 swtch werase rprnt susp start stop"
                    + " lnext discard"));

    private static List<String> words(String text) {
      return List.of(text.split(" "));
    }
  }

  private static final int UNSUPPORTED_STATUS = 2;
  private static final @Nullable Processor OWN =
      find(System.getProperty("os.name"), System.getProperty("os.arch"));

  final SystemCalls calls;
  final StatLayout stat;
  final TerminalLayout terminal;

  /** Where glibc's {@code ucontext_t} has its signal mask. */
  final int contextMask;

  Processor(SystemCalls calls, StatLayout stat, TerminalLayout terminal, int contextMask) {
    this.calls = calls;
    this.stat = stat;
    this.terminal = terminal;
    this.contextMask = contextMask;
  }

  /** The processor with Java's names for a system, or null if we do not run there. */
  static @Nullable Processor find(String system, String architecture) {
    for (Processor processor : values()) {
      if (system.equals("Linux") && processor.name().equalsIgnoreCase(architecture)) {
        return processor;
      }
    }
    return null;
  }

  static Processor own() {
    if (OWN == null) {
      throw new UnsupportedOperationException(refusal());
    }
    return OWN;
  }

  /** Ends the process with one sentence on a system that we do not run on. */
  public static void exitIfUnsupported() {
    if (OWN == null) {
      System.err.println("jruntest: " + refusal());
      System.exit(UNSUPPORTED_STATUS);
    }
  }

  private static String refusal() {
    return "Linux on x86-64, arm64, ppc64el, s390x or riscv64 is needed, but this Java is for "
        + System.getProperty("os.name")
        + " on "
        + System.getProperty("os.arch")
        + ".";
  }
}
