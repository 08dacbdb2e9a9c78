# shellcheck shell=sh
# The common part of the launchers. They set $home (the project's root) and call `launch`.
# shellcheck disable=SC2154

jar=$home/target/jruntest.jar
class_path="$jar:$home/target/lib/*"
cache=$home/target/cache

die() {
  echo "jruntest: $*" >&2
  exit 2
}

# The JVM would open its own files on a standard descriptor that is closed.
reopen_closed_descriptors() {
  { true 3>&2; } || exec 2>/dev/null
  { true 3>&1; } 2>/dev/null || exec >/dev/null
  { true 3<&0; } 2>/dev/null || exec </dev/null
}

find_java() {
  java=${JAVA_HOME:-}/bin/java
  [ -n "${JAVA_HOME:-}" ] && [ -x "$java" ] && return
  java=$(command -v java) ||
    die "Java 17 or later is needed. Install it (on Debian: apt install default-jdk), or set JAVA_HOME."
}

# Runs a command while holding the lock $1. The lock is a symbolic link, because making one is
# atomic and it can name its owner.
exclusively() {
  lock=$1
  shift
  mkdir -p "${lock%/*}" 2>/dev/null
  until ln -s "$$" "$lock" 2>/dev/null; do
    [ -w "${lock%/*}" ] || return 1
    if owner=$(readlink "$lock") && ! [ -d "/proc/$owner" ]; then
      rm -f "$lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
  "$@"
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}

jar_is_stale() {
  [ ! -f "$jar" ] || [ -n "$(find "$home/pom.xml" "$home/src/main" -newer "$jar" -print -quit)" ]
}

build_jar() {
  jar_is_stale || return 0
  command -v mvn >/dev/null || die "Maven is needed to build $jar. Install it (on Debian: apt install maven)."
  echo "jruntest: building $jar" >&2
  (cd "$home" && mvn -B -q -Dquick package) </dev/null >&2 || die "the build failed"
}

# shellcheck disable=SC3013 # Every sh that runs on Linux compares files.
archive_is_stale() {
  ! { [ "$archive" -nt "$jar" ] && [ "$java" -ef "$prepared/java" ]; }
}

# Unpacks JNA's library, and archives the classes that a typical run loads. A run works without
# either, but starts three times slower. If this fails, an empty archive keeps it from being retried.
prepare_archive() {
  archive_is_stale || return 0
  scratch=$prepared/scratch
  rm -rf "$scratch" "$archive"
  mkdir -p "$scratch"
  (
    cd "$scratch" || exit
    unset DEJAGNU DEJAGNULIBS
    "$java" -cp "$class_path" org.jruntest.posix.DispatchLibrary . && mv ./*.so "$prepared"
    HOME=$scratch "$java" -XX:DumpLoadedClassList=classes -Djruntest.home="$home" \
      -Djna.boot.library.path="$prepared" -cp "$class_path" org.jruntest.cli.RuntestMain \
      --tool warm --srcdir "$home/libexec/warm-up"
    "$java" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive -cp "$class_path"
    mv archive "$archive"
  ) </dev/null >"$prepared/log" 2>&1
  rm -rf "$scratch"
  touch "$archive"
  ln -sf "$(readlink -f "$java")" "$prepared/java"
}

launch() {
  reopen_closed_descriptors
  find_java
  if [ -L "$cache/build.lock" ] || jar_is_stale; then
    exclusively "$cache/build.lock" build_jar || die "cannot write to $cache"
  fi
  prepared=$cache/${java%/bin/java}
  archive=$prepared/classes.jsa
  if archive_is_stale; then
    exclusively "$prepared/lock" prepare_archive
  fi

  set -- -cp "$class_path" "$@"
  [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
  # shellcheck disable=SC2086 # The user's options are split into words.
  exec "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xshare:auto -Xlog:disable \
    -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote \
    -Xms48m -Xmn24m --enable-native-access=ALL-UNNAMED \
    -Djruntest.home="$home" -Djna.boot.library.path="$prepared" ${JRUNTEST_JAVA_OPTS:-} "$@"
}
