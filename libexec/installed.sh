# shellcheck shell=sh
# The part of launch.sh for an installed copy, which writes only to the user's cache.

jrt_jars=$jrt_home/java

case ${XDG_CACHE_HOME:-} in
  /*) jrt_cache=$XDG_CACHE_HOME jrt_owned=${XDG_CACHE_HOME%/*}/ ;;
  *) jrt_cache=${HOME:-}/.cache jrt_owned=${HOME:-} ;;
esac
[ ! -e "$jrt_cache" ] || jrt_owned=$jrt_cache

# The cache holds code, so another user's is neither read nor written, as sudo could have it.
# Java would take a colon for the end of its name.
# shellcheck disable=SC3067 # Every sh that runs on Linux has -O.
if [ -O "$jrt_owned" ] && [ "${jrt_cache#*:}" = "$jrt_cache" ]; then
  jrt_cache_top=$jrt_cache/jruntest
  jrt_cache=$jrt_cache_top$jrt_home/jvm
else
  jrt_cache=
fi

update_jar() {
  [ -f "$jrt_jar" ] || die "$jrt_jar is missing; install jruntest again"
}

jar_changed() {
  differs_from_stamp "$jrt_jar" "$jrt_prepared/jar.stamp"
}
