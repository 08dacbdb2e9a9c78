# shellcheck shell=sh
# The common part of the launchers. They set $jrt_home, the folder above this one, and call `launch`.
#
# Variables begin with jrt_, because assigning to one that the caller exported would change it for
# the tools under test. Once all is prepared, an installed copy starts the JVM without a fork.
# shellcheck disable=SC3013 # Every sh that runs on Linux compares files.

jrt_jvm_flags='
  -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:C1InlineStackLimit=40
  -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=30 -XX:Tier3CompileThreshold=600
  -XX:Tier3BackEdgeThreshold=4000 -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier0BackedgeNotifyFreqLog=8
  -XX:-UsePerfData -Xlog:disable
  -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote
  -Xms48m -Xmn24m --enable-native-access=ALL-UNNAMED'

jrt_java_advice='Install it (on Debian: apt install default-jdk-headless), or set JAVA_HOME.'

die() {
  printf 'jruntest: %s\n' "$*" >&2
  exit 2
}

# The JVM would open its own files on a standard descriptor that is closed.
reopen_closed_descriptors() {
  { true 3>&2; } || exec 2>/dev/null
  { true 3>&1; } 2>/dev/null || exec >/dev/null
  { true 3<&0; } 2>/dev/null || exec </dev/null
}

# Makes $jrt_home absolute and free of dots, since suites see it as $libdir.
tidy_home() {
  jrt_guess=${jrt_home%/bin/../share/dejagnu}/share/dejagnu
  if [ "$jrt_guess" -ef "$jrt_home" ]; then jrt_home=$jrt_guess; fi
  case $jrt_home/ in
    ./) jrt_home=$PWD ;;
    [!/]* | */./* | */../*) jrt_home=$(CDPATH='' cd -P -- "$jrt_home" && pwd) ;;
  esac
  case $jrt_home in
    *:*) die "cannot run from $jrt_home: Java does not allow a colon in the path of a program" ;;
  esac
}

# A copy's own runtime comes first.
find_java() {
  jrt_folders=$jrt_home/runtime/bin:${JAVA_HOME:+$JAVA_HOME/bin:}${PATH:-}:
  while [ -n "$jrt_folders" ]; do
    jrt_java=${jrt_folders%%:*}/java
    jrt_folders=${jrt_folders#*:}
    case $jrt_java in /*) ;; *) jrt_java=$PWD/$jrt_java ;; esac
    if [ -f "$jrt_java" ] && [ -x "$jrt_java" ]; then return; fi
  done
  die "Java 17 or later is needed. $jrt_java_advice"
}

is_ascii() {
  case $1 in *[!\ -~]*) return 1 ;; esac
}

# In the C locale the JVM cannot open a file whose name is not ASCII. It then gets a UTF-8 locale,
# and the class CallerLocale gives the caller's back to the scripts and the tools.
choose_locale() {
  jrt_locale_flag=
  ! is_ascii "$jrt_home$jrt_cache" || return 0
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *.[Uu][Tt][Ff]*)
      jrt_locale_flag=-Djruntest.locale=${LC_ALL+LC_ALL=$LC_ALL}
      export LC_ALL=C.UTF-8
      ;;
  esac
}

# Tells whether file $1 was replaced since its time was given to $2. Newer is not enough, because
# packages keep the time at which they were built.
differs_from_stamp() {
  [ -e "$2" ] && { [ "$1" -nt "$2" ] || [ "$1" -ot "$2" ]; }
}

is_prepared() {
  [ -f "$jrt_archive" ] && [ "$jrt_java" -ef "$jrt_prepared/java" ] &&
    ! differs_from_stamp "$jrt_java" "$jrt_prepared/java.stamp" && ! jar_changed
}

# The JVM refuses to start with both an ahead-of-time cache and an option for class-data archives.
can_use_aot_cache() {
  case "${JRUNTEST_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-Xshare* | *-XX:Shared* | *-XX:DumpLoadedClassList* | *-XX:AOTMode*) return 1 ;;
  esac
}

# Whether env can set up SIGHUP as the class Hangups wants it, and the caller does not ignore it.
can_hold_hangups() {
  [ -n "$jrt_cache" ] && [ -e "$jrt_prepared/env.stamp" ] && [ "${jrt_java#*=}" = "$jrt_java" ] &&
    ! differs_from_stamp /usr/bin/env "$jrt_prepared/env.stamp" &&
    [ -r /proc/$$/stat ] && read -r jrt_status </proc/$$/stat || return
  # shellcheck disable=SC2086 # The fields are split into words.
  set -- ${jrt_status##*) }
  [ $((${31:-1} % 2)) = 0 ]
}

# Runs a function of the slow path, whose file most starts need not read.
slowly() {
  # shellcheck source=libexec/prepare.sh
  . "$jrt_home/libexec/prepare.sh"
  "$@"
}

# Runs the main class $1 with the other arguments, in place of this shell.
launch() {
  jrt_main=$1
  reopen_closed_descriptors
  tidy_home
  find_java
  # Either file sets $jrt_jars and $jrt_cache (empty for none), and defines update_jar and jar_changed.
  if [ -f "$jrt_home/pom.xml" ]; then
    # shellcheck source=libexec/checkout.sh
    . "$jrt_home/libexec/checkout.sh"
  else
    # shellcheck source=libexec/installed.sh
    . "$jrt_home/libexec/installed.sh"
  fi
  jrt_jar=$jrt_jars/jruntest.jar
  jrt_class_path="$jrt_jar:$jrt_jars/lib/*"
  jrt_prepared=$jrt_cache${jrt_java%/bin/java}
  jrt_archive=$jrt_prepared/classes.jsa
  jrt_aot_cache=$jrt_prepared/classes.aot
  choose_locale
  update_jar

  set -- -Djruntest.home="$jrt_home" ${jrt_locale_flag:+"$jrt_locale_flag"} -cp "$jrt_class_path" "$@"
  if { [ -n "$jrt_cache" ] && is_prepared; } || slowly prepare; then
    set -- -Djna.boot.library.path="$jrt_prepared" "$@"
    if [ -s "$jrt_archive" ]; then
      set -- -XX:SharedArchiveFile="$jrt_archive" "$@"
    elif [ -s "$jrt_aot_cache" ] && can_use_aot_cache; then
      set -- -XX:AOTCache="$jrt_aot_cache" "$@"
    fi
  fi
  set -f
  # shellcheck disable=SC2086 # The flags are split into words.
  set -- $jrt_jvm_flags -Djna.tmpdir="${TMPDIR:-/tmp}" ${JRUNTEST_JAVA_OPTS:-} "$@"
  if [ "$jrt_main" = org.jruntest.cli.RuntestMain ] && can_hold_hangups; then
    exec /usr/bin/env --ignore-signal=HUP --block-signal=HUP "$jrt_java" -Djruntest.hangups=true "$@"
  fi
  exec "$jrt_java" "$@"
}
