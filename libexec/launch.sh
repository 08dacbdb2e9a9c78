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

# Without these the JVM raises the limit on open files and changes what a core dump holds, for the
# tools under test too.
jrt_host_flags='-XX:-MaxFDLimit -XX:-DumpPrivateMappingsInCore -XX:-DumpSharedMappingsInCore'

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

# Notes the caller's value of the variable $1, which the class CallerVariables gives back to the
# scripts and the tools.
remember() {
  eval "export JRUNTEST_CALLERS_$1=\"\${$1+$1=\$$1}\""
}

# Options for the caller's Java programs are not for this one, and may clash with its own.
hide_java_options() {
  for jrt_variable in ${JAVA_TOOL_OPTIONS+JAVA_TOOL_OPTIONS} ${JDK_JAVA_OPTIONS+JDK_JAVA_OPTIONS} \
    ${_JAVA_OPTIONS+_JAVA_OPTIONS} ${_JAVA_LAUNCHER_DEBUG+_JAVA_LAUNCHER_DEBUG}; do
    remember "$jrt_variable"
    unset "$jrt_variable"
  done
  # Java puts its own folders in front if it finds another Java's there.
  [ -z "${LD_LIBRARY_PATH:-}" ] || remember LD_LIBRARY_PATH
}

# Asks /proc, since getting the answer of `ulimit` takes a fork.
check_memory_limits() {
  jrt_memory='' jrt_memory_flags=''
  [ -r /proc/$$/limits ] || return 0
  # shellcheck disable=SC2034 # The other words of a line are not needed.
  while read -r jrt_word jrt_kind jrt_word jrt_soft jrt_word; do
    case $jrt_kind:$jrt_soft in
      data:[0-9]* | address:[0-9]*) slowly fit_into_memory "$jrt_soft" ;;
    esac
    [ "$jrt_kind" != address ] || break
  done </proc/$$/limits
}

# Finds the caller's ignored signals and open descriptors, before the JVM adds its own.
note_inheritance() {
  jrt_ignored='' jrt_descriptors=''
  [ -r /proc/$$/stat ] && read -r jrt_status </proc/$$/stat || return 0
  # shellcheck disable=SC2086 # The fields are split into words.
  set -- ${jrt_status##*) }
  jrt_ignored=${31:-}
  for jrt_file in "/proc/$$/fd"/*; do
    case $jrt_file in */[012]) continue ;; esac
    # The shell itself has this script open, and had the folder open.
    if [ -L "$jrt_file" ] && [ ! "$jrt_file" -ef "$0" ]; then
      jrt_descriptors=$jrt_descriptors${jrt_file##*/},
    fi
  done
}

# Tells whether file $1 was replaced since its time was given to $2. Newer is not enough, because
# packages keep the time at which they were built.
differs_from_stamp() {
  [ -e "$2" ] && { [ "$1" -nt "$2" ] || [ "$1" -ot "$2" ]; }
}

# The shell cannot read permissions. But `make_private` also sets the sticky bit, which a chmod to
# some other number clears.
# shellcheck disable=SC3065,SC3067 # Every sh that runs on Linux has -k and -O.
is_private() {
  [ -O "$1" ] && [ -k "$1" ]
}

# Whether a file of code is the user's own, and has not been written to since it was cached.
# shellcheck disable=SC3067
is_intact() {
  [ -O "$1" ] && [ -O "$1.stamp" ] && ! differs_from_stamp "$1" "$1.stamp"
}

is_prepared() {
  is_private "$jrt_cache_top" && is_private "$jrt_prepared" &&
    is_intact "$jrt_library" && is_intact "$jrt_archive" &&
    { [ ! -e "$jrt_aot_cache" ] || is_intact "$jrt_aot_cache"; } &&
    { [ -n "$jrt_memory" ] || [ ! -e "$jrt_prepared/limited.stamp" ]; } &&
    [ "$jrt_java" -ef "$jrt_prepared/java" ] &&
    ! differs_from_stamp "$jrt_java" "$jrt_prepared/java.stamp" && ! jar_changed
}

# The JVM refuses to start with both an ahead-of-time cache and an option for class-data archives.
can_use_aot_cache() {
  case ${JRUNTEST_JAVA_OPTS:-} in
    *-Xshare* | *-XX:Shared* | *-XX:DumpLoadedClassList* | *-XX:AOTMode*) return 1 ;;
  esac
}

# Whether env can set up SIGHUP as the class Hangups wants it, and the caller does not ignore it.
can_hold_hangups() {
  [ -n "$jrt_cache" ] && [ -e "$jrt_prepared/env.stamp" ] && [ "${jrt_java#*=}" = "$jrt_java" ] &&
    ! differs_from_stamp /usr/bin/env "$jrt_prepared/env.stamp" && [ $((${jrt_ignored:-1} % 2)) = 0 ]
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
  # Either file sets $jrt_jars, $jrt_cache (empty for none) and $jrt_cache_top, the highest folder that
  # is ours alone. It also defines update_jar and jar_changed.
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
  jrt_library=$jrt_prepared/libjnidispatch.so
  choose_locale
  update_jar
  hide_java_options
  check_memory_limits
  note_inheritance

  set -- -Djruntest.home="$jrt_home" ${jrt_locale_flag:+"$jrt_locale_flag"} \
    -Djruntest.ignored="$jrt_ignored" -Djruntest.descriptors="$jrt_descriptors" -cp "$jrt_class_path" "$@"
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
  set -- $jrt_jvm_flags $jrt_host_flags $jrt_memory_flags -Djna.tmpdir="${TMPDIR:-/tmp}" ${JRUNTEST_JAVA_OPTS:-} "$@"
  if [ "$jrt_main" = org.jruntest.cli.RuntestMain ] && can_hold_hangups; then
    exec /usr/bin/env --ignore-signal=HUP --block-signal=HUP "$jrt_java" -Djruntest.hangups=true "$@"
  fi
  exec "$jrt_java" "$@"
}
