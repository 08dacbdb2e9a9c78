# shellcheck shell=sh
# The slow path of launch.sh: what is done once for each copy of jruntest and each JVM, or only on
# some machines.

check_java() {
  # shellcheck disable=SC2086 # The flags are split into words.
  jrt_settings=$("$jrt_java" ${jrt_memory_flags:-} -XshowSettings:properties -version 2>&1 </dev/null) ||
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

# The class Processor knows the processors; a Java for another kernel would refuse our options.
check_system() {
  jrt_kernel=$(uname -s 2>/dev/null) || jrt_kernel=Linux
  [ "$jrt_kernel" = Linux ] || die "Linux is needed, but this is $jrt_kernel."
  jrt_c_library=$(getconf GNU_LIBC_VERSION 2>/dev/null)
  case $jrt_c_library. in
    'glibc 2.'[0-9].* | 'glibc 2.1'[0-6].*) die "glibc 2.17 or later is needed, but this is $jrt_c_library." ;;
  esac
}

# Fits the JVM into $1 bytes of address space; by itself it reserves gigabytes. It needs about
# 450 MB. The heap gets half of the rest, and the other half is for the workers' stacks.
fit_into_memory() {
  [ "${#1}" -le 15 ] && [ "$1" -lt "${jrt_memory:-$(($1 + 1))}" ] || return 0
  [ "$1" -ge $((600000 * 1024)) ] ||
    die "a memory limit (ulimit -v or -d) of 600000 KB or more is needed, but it is $(($1 / 1024)) KB."
  # The C library would reserve 64 MB for each thread.
  [ -n "$jrt_memory" ] || remember MALLOC_ARENA_MAX
  export MALLOC_ARENA_MAX=1
  jrt_memory=$1
  jrt_half=$((($1 - (450 << 20)) / 2))
  jrt_memory_flags="-XX:CompressedClassSpaceSize=48m -XX:ReservedCodeCacheSize=48m
    -XX:ErgoHeapSizeLimit=$jrt_half -Djruntest.stack=$((jrt_half / 64 + (8 << 20)))"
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
  "$jrt_java" $jrt_jvm_flags ${jrt_memory_flags:-} -cp "$jrt_class_path" "$@"
}

# Runs Java for training, in the new folder $1.
train() (
  mkdir "$1" && cd "$1" || exit
  shift
  HOME=$PWD run_java -Djruntest.home="$jrt_home" -Djna.boot.library.path="$jrt_prepared" "$@"
)

# Runs the warm-up suite in the new folder $1, with the JVM options in $2 and the other arguments.
# It is enough that the run gets to its end.
train_runtest() {
  jrt_folder=$1 jrt_recording=$2
  shift 2
  # shellcheck disable=SC2086 # The options are split into words.
  train "$jrt_folder" $jrt_recording org.jruntest.cli.RuntestMain \
    --tool warm --srcdir "$jrt_home/libexec/warm-up" --jobs 2 "$@" ||
    grep -q Summary "$jrt_folder/warm.sum"
}

# Such a cache comes from a single run. It is to hold no machine code, because machines with
# different processors can share a home folder or a container image.
make_aot_cache() {
  train_runtest recorded '-XX:AOTMode=record -XX:AOTConfiguration=../recording' || return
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
  jrt_ordered=$!
  train_runtest dealt -XX:DumpLoadedClassList=classes LIKE_GCC=1 compiler.exp &
  train plain -XX:DumpLoadedClassList=classes org.jruntest.cli.DejagnuMain expect -c 'expr 1' /dev/null &
  wait $jrt_ordered
  jrt_trained=$?
  wait
  [ $jrt_trained = 0 ] || return
  merge_class_lists ./*/classes >classes
  run_java -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive &&
    mv -f archive "$jrt_archive"
}

make_archive() (
  unset DEJAGNU DOTDIR GCC_RUNTEST_PARALLELIZE_DIR JRUNTEST_DIAGNOSTICS MAKEFLAGS
  { [ "${jrt_version%%.*}" -ge 25 ] && make_aot_cache; } || make_class_archive
)

# Unpacks JNA's library, and archives the classes that typical runs load. What stops the archive may
# pass, as a full disk does, so it is tried at three starts. Then an empty one stands in for it.
make_cached_files() (
  cd "$jrt_prepared/scratch" || exit
  run_java org.jruntest.posix.DispatchLibrary . && mv -f ./*.so "$jrt_library" || exit
  if make_archive; then
    :
  elif [ -n "$jrt_memory" ]; then
    # Making one takes gigabytes of address space. The first start without a limit does it.
    touch "$jrt_prepared/limited.stamp"
  else
    echo >>"$jrt_prepared/failures"
    [ "$(wc -l <"$jrt_prepared/failures")" -ge 3 ] || exit
  fi
  rm -f "$jrt_prepared/failures"
  touch "$jrt_archive"
)

# The link to Java comes last, and once the files are on the disk: with it the cache counts as whole.
seal_cache() {
  for jrt_file in "$jrt_library" "$jrt_archive" "$jrt_aot_cache"; do
    [ -e "$jrt_file" ] || continue
    chmod 600 "$jrt_file" && touch -r "$jrt_file" "$jrt_file.stamp" || return
    dd if=/dev/null of="$jrt_file" conv=notrunc,fsync
  done
  touch -r "$jrt_jar" "$jrt_prepared/jar.stamp" &&
    touch -r "$jrt_java" "$jrt_prepared/java.stamp" &&
    ln -s "$(readlink -f "$jrt_java")" "$jrt_prepared/java"
}

fill_cache() {
  ! is_prepared || return 0
  rm -rf "$jrt_prepared/java" "$jrt_prepared/scratch" "$jrt_prepared/log" "$jrt_prepared"/*.stamp \
    "$jrt_library" "$jrt_archive" "$jrt_aot_cache"
  mkdir "$jrt_prepared/scratch" || return
  make_cached_files </dev/null >"$jrt_prepared/log" 2>&1
  jrt_outcome=$?
  rm -rf "$jrt_prepared/scratch"
  if /usr/bin/env --ignore-signal=HUP --block-signal=HUP true; then
    touch -r /usr/bin/env "$jrt_prepared/env.stamp"
  fi
  [ $jrt_outcome = 0 ] && seal_cache
}

# Makes a folder that only the user can enter. What it held while others could is not trusted.
# shellcheck disable=SC3067 # Every sh that runs on Linux has -O.
make_private() {
  make_writable "$1" && [ -O "$1" ] || return
  is_private "$1" || rm -f "$jrt_prepared/java"
  chmod 1700 "$1" && is_private "$1"
}

# Fails quietly if there is no cache to write to. A run works without one, but starts slower.
prepare() {
  check_java
  check_system
  [ -n "$jrt_cache" ] && (
    umask 077
    make_private "$jrt_cache_top" && make_private "$jrt_prepared" &&
      exclusively "$jrt_prepared/lock" fill_cache
  ) 2>/dev/null
}
