# shellcheck shell=sh
# The common part of the launchers. They set $home (the project's root) and call `launch`.
# shellcheck disable=SC2154

jar=$home/target/jruntest.jar

die() {
  echo "jruntest: $*" >&2
  exit 2
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then
    java=$JAVA_HOME/bin/java
  elif command -v java >/dev/null 2>&1; then
    java=java
  else
    die "Java 17 or later is needed. Install it (on Debian: apt install default-jdk), or set JAVA_HOME."
  fi
}

is_stale() {
  [ ! -f "$jar" ] || [ -n "$(find "$home/pom.xml" "$home/src/main" -newer "$jar" -print -quit)" ]
}

# A symbolic link is the lock, because creating one is atomic and it can hold the owner's pid.
build() {
  command -v mvn >/dev/null 2>&1 || die "Maven is needed to build $jar. Install it (on Debian: apt install maven)."
  mkdir -p "$home/target" || die "cannot write to $home/target"
  until ln -s "$$" "$lock" 2>/dev/null; do
    [ -w "$home/target" ] || die "cannot write to $home/target"
    if owner=$(readlink "$lock") && ! kill -0 "$owner" 2>/dev/null; then
      rm -f "$lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
  if is_stale; then
    echo "jruntest: building $jar" >&2
    (cd "$home" && mvn -B -q -Dquick package) </dev/null >&2 || die "the build failed"
  fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}

# The JVM would open its own files on a standard descriptor that is closed.
reopen_closed_descriptors() {
  { true 3>&2; } || exec 2>/dev/null
  { true 3>&1; } 2>/dev/null || exec >/dev/null
  { true 3<&0; } 2>/dev/null || exec </dev/null
}

launch() {
  main=$1
  shift
  reopen_closed_descriptors
  find_java
  lock=$home/target/build.lock
  if [ -L "$lock" ] || is_stale; then
    build
  fi
  # shellcheck disable=SC2086
  exec "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xshare:auto \
    -Djruntest.home="$home" ${JRUNTEST_JAVA_OPTS:-} \
    -cp "$jar:$home/target/lib/*" "$main" "$@"
}
