# shellcheck shell=sh
# The slow path of launch.sh: what is done once for each copy of jruntest and each JVM.

check_java() {
  jrt_settings=$("$jrt_java" -XshowSettings:properties -version 2>&1 </dev/null) ||
    die "$jrt_java does not start: $jrt_settings"
  jrt_version=${jrt_settings#*java.specification.version = }
  jrt_version=${jrt_version%%[!0-9.]*}
  [ "${jrt_version%%.*}" -ge 17 ] 2>/dev/null ||
    die "Java 17 or later is needed, but $jrt_java is version ${jrt_version:-unknown}. $jrt_java_advice"
  case $jrt_settings in
    *'sun.jnu.encoding = ANSI_X3.4-1968'*)
      is_ascii "$jrt_home" ||
        die "Java needs a UTF-8 locale to read $jrt_home. Install C.UTF-8, or use an ASCII path."
      ;;
  esac
}

make_writable() {
  mkdir -p "$1" 2>/dev/null && [ -w "$1" ]
}

# Runs a command in a subshell that holds the lock $1. The kernel frees the lock when the command's
# last process ends, however it ends. A file system without locks does not stop the work.
exclusively() (
  exec 9>>"$1"
  flock 9 2>/dev/null
  shift
  "$@"
)

run_java() {
  # shellcheck disable=SC2086 # The flags are split into words.
  "$jrt_java" $jrt_jvm_flags -cp "$jrt_class_path" "$@"
}

# Unpacks JNA's library, and archives the classes that a typical run loads.
make_cached_files() (
  cd "$jrt_prepared/scratch" || exit
  unset DEJAGNU
  run_java org.jruntest.posix.DispatchLibrary . && mv ./*.so "$jrt_prepared"
  HOME=$PWD run_java -XX:DumpLoadedClassList=classes -Djruntest.home="$jrt_home" \
    -Djna.boot.library.path="$jrt_prepared" org.jruntest.cli.RuntestMain \
    --tool warm --srcdir "$jrt_home/libexec/warm-up"
  run_java -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive &&
    mv -f archive "$jrt_archive"
)

# If the archive cannot be made, an empty one keeps that from being tried at every start.
fill_cache() {
  ! is_prepared || return 0
  rm -rf "$jrt_prepared/scratch" "$jrt_prepared/java" "$jrt_archive"
  mkdir "$jrt_prepared/scratch" || return
  make_cached_files </dev/null >"$jrt_prepared/log" 2>&1
  rm -rf "$jrt_prepared/scratch"
  touch "$jrt_archive" &&
    touch -r "$jrt_jar" "$jrt_prepared/jar.stamp" &&
    touch -r "$jrt_java" "$jrt_prepared/java.stamp" &&
    ln -s "$(readlink -f "$jrt_java")" "$jrt_prepared/java"
}

# Fails quietly if there is no cache to write to. A run works without one, but starts slower.
prepare() {
  check_java
  [ -n "$jrt_cache" ] && make_writable "$jrt_prepared" &&
    exclusively "$jrt_prepared/lock" fill_cache 2>/dev/null
}
