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

# Runs Java for training, in the new folder $1.
train() (
  mkdir "$1" && cd "$1" || exit
  shift
  HOME=$PWD run_java -Djruntest.home="$jrt_home" -Djna.boot.library.path="$jrt_prepared" "$@"
)

# Runs the warm-up suite in the new folder $1, with the JVM options in $2 and the other arguments.
train_runtest() {
  jrt_folder=$1 jrt_recording=$2
  shift 2
  # shellcheck disable=SC2086 # The options are split into words.
  train "$jrt_folder" $jrt_recording org.jruntest.cli.RuntestMain \
    --tool warm --srcdir "$jrt_home/libexec/warm-up" --jobs 2 "$@"
}

# Such a cache comes from a single run. It is to hold no machine code, because machines with
# different processors can share a home folder or a container image.
make_aot_cache() {
  train_runtest recorded '-XX:AOTMode=record -XX:AOTConfiguration=../recording'
  run_java -XX:AOTMode=create -XX:AOTConfiguration=recording -XX:AOTCache=cache \
    -XX:-AOTAdapterCaching && [ -s cache ] && mv -f cache "$jrt_aot_cache"
}

# Each list numbers its classes afresh, but only those of other loaders need the numbers. A lambda
# is listed once for each place that makes it, so a line is kept as often as any one list has it.
merge_class_lists() {
  awk '/ source: / { next }
    { sub(/ id: [0-9]+$/, "") }
    ++count[FILENAME, $0] > kept[$0] { kept[$0]++; print }' "$@"
}

make_class_archive() {
  train_runtest ordered -XX:DumpLoadedClassList=classes &
  train_runtest dealt -XX:DumpLoadedClassList=classes LIKE_GCC=1 compiler.exp &
  train plain -XX:DumpLoadedClassList=classes org.jruntest.cli.DejagnuMain expect -c 'expr 1' /dev/null &
  wait
  merge_class_lists ./*/classes >classes
  run_java -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive &&
    mv -f archive "$jrt_archive"
}

# Unpacks JNA's library, and archives the classes that typical runs load.
make_cached_files() (
  cd "$jrt_prepared/scratch" || exit
  unset DEJAGNU DOTDIR GCC_RUNTEST_PARALLELIZE_DIR JRUNTEST_DIAGNOSTICS
  run_java org.jruntest.posix.DispatchLibrary . && mv ./*.so "$jrt_prepared"
  { [ "${jrt_version%%.*}" -ge 25 ] && make_aot_cache; } || make_class_archive
)

# Where no class-data archive is made, an empty one keeps that from being tried at every start.
fill_cache() {
  ! is_prepared || return 0
  rm -rf "$jrt_prepared/scratch" "$jrt_prepared/java" "$jrt_archive" "$jrt_aot_cache" "$jrt_prepared/env.stamp"
  mkdir "$jrt_prepared/scratch" || return
  make_cached_files </dev/null >"$jrt_prepared/log" 2>&1
  rm -rf "$jrt_prepared/scratch"
  if /usr/bin/env --ignore-signal=HUP --block-signal=HUP true; then
    touch -r /usr/bin/env "$jrt_prepared/env.stamp"
  fi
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
