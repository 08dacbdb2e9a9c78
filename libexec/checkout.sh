# shellcheck shell=sh
# The part of launch.sh for a checkout, which builds itself and keeps everything in target/.

jrt_jars=$jrt_home/target
jrt_cache=$jrt_jars/cache
jrt_cache_top=$jrt_cache

# Exists during a build, and after one that was killed: the jar may then be half written.
jrt_unfinished=$jrt_jars/unfinished-build

jar_is_stale() {
  [ ! -f "$jrt_jar" ] || [ -f "$jrt_unfinished" ] ||
    [ -n "$(find "$jrt_home/pom.xml" "$jrt_home/src/main" -newer "$jrt_jar")" ]
}

# The options suit a short build, and keep Debian's Maven from printing escape codes.
run_maven() (
  cd "$jrt_home" &&
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" mvn -B -q -Dquick package
)

build_jar() {
  jar_is_stale || return 0
  check_java
  command -v mvn >/dev/null ||
    die "Maven is needed to build $jrt_jar. Install it (on Debian: apt install maven)."
  printf 'jruntest: building %s\n' "$jrt_jar" >&2
  touch "$jrt_unfinished"
  run_maven </dev/null >&2 || rm -f "$jrt_jar"
  rm -f "$jrt_unfinished"
  [ -f "$jrt_jar" ] || die "the build failed. It needs a whole JDK, and at first the network."
}

update_jar() {
  jar_is_stale || return 0
  slowly make_writable "$jrt_jars" || die "cannot build $jrt_jar: $jrt_jars is not writable"
  exclusively "$jrt_jars/build.lock" build_jar || exit
}

# The launcher counts too, because an archive suits only the JVM options that it was made with.
jar_changed() {
  # shellcheck disable=SC3013
  [ ! "$jrt_archive" -nt "$jrt_jar" ] || [ "$jrt_home/libexec/launch.sh" -nt "$jrt_archive" ]
}
