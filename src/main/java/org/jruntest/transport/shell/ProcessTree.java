package org.jruntest.transport.shell;

/** Shell text that gives a board's shell a process group, and that kills all it has started. */
final class ProcessTree {
  /**
   * Precedes the arguments of {@code sh}. Dropbear, unlike other servers, leaves a command in the
   * server's own group, where nothing would tell its orphans from other processes.
   */
  static final String GROUP_LEADING_SHELL =
      "sh -c 'kill -0 -$$ 2>/dev/null || { command -v setsid >/dev/null && exec setsid sh \"$@\"; }; exec sh \"$@\"' sh";

  /**
   * Collects the descendants of the process {@code $0}, and the members of their groups. Each is
   * stopped when it is found, so that it starts no more.
   */
  private static final String COLLECT =
      """
      all=" $0 "; kill -STOP $0; more=1;
      while test -n "$more"; do more=;
      for f in /proc/[0-9]*/stat; do read -r s <$f || continue; p=${s%% *}; set -- ${s##*\\) };
      case $all in *" $p "*) ;; *" $2 "*|*" $3 "*) kill -STOP $p; all="$all$p "; more=1;; esac;
      done; done"""
          .replace('\n', ' ');

  private ProcessTree() {}

  /** Kills the process {@code $0} and its offspring, if its command line still has the token. */
  static String killing(String token) {
    return "test $0 -gt 1 && grep -q "
        + token
        + " /proc/$0/cmdline && { "
        + COLLECT
        + "; kill -9 $all -$0; } 2>/dev/null";
  }
}
