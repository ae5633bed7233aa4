#!/bin/sh
# Starts dsc. In a checkout it first builds the jar, if that is missing or older than the sources.
# JAVA_HOME chooses the Java runtime, and DSC_JAVA_OPTS adds options for it.
set -eu

fail() {
  echo "dsc: $1" >&2
  exit 3
}

self=$0
while [ -L "$self" ]; do
  target=$(readlink "$self")
  case $target in
    /*) self=$target ;;
    *) self=$(dirname "$self")/$target ;;
  esac
done
home=$(CDPATH='' cd -P -- "$(dirname "$self")" && pwd)

java=java
[ -z "${JAVA_HOME:-}" ] || java=$JAVA_HOME/bin/java
command -v "$java" >/dev/null || fail "cannot find $java; install Java 17 or newer, or set JAVA_HOME"

# Folders count too, as deleting a file changes only the time of its folder.
stale() {
  [ -f "$jar" ] || return 0
  [ -n "$(cd "$home" && find pom.xml ./*/pom.xml ./*/src/main features fixtures -newer "$jar" 2>/dev/null | head -n 1)" ]
}

build() {
  command -v mvn >/dev/null || fail "the jar must be built, and that needs Maven (mvn)"
  echo "dsc: building $jar" >&2
  log=$home/target/build.log
  # Maven never removes its copy of a feature or fixture that is gone.
  rm -rf "$home"/*/target/classes/dsc/features "$home"/*/target/classes/dsc/fixtures
  if ! (cd "$home" && mvn -B -q -Dquick -Dmaven.test.skip package) >"$log" 2>&1 </dev/null; then
    tail -n 40 "$log" >&2
    fail "the build failed; all of its output is in $log"
  fi
}

if [ -f "$home/cli/pom.xml" ]; then
  jar=$home/cli/target/dsc.jar
  lock=$home/target/build.lock
  if stale || [ -f "$lock" ]; then
    # Shards started together must not build at once, nor run a jar that is half written.
    mkdir -p "$home/target"
    until (set -C && echo $$ >"$lock") 2>/dev/null; do
      [ -f "$lock" ] || [ -w "$home/target" ] || fail "cannot build, as $home/target is not writable"
      builder=$(cat "$lock" 2>/dev/null || true)
      sleep 1
      if ! kill -0 "$builder" 2>/dev/null && [ "$builder" = "$(cat "$lock" 2>/dev/null)" ]; then
        rm -f "$lock"
      fi
    done
    trap 'rm -f "$lock"' EXIT
    trap 'exit 3' HUP INT TERM
    if stale; then build; fi
    rm -f "$lock"
    trap - EXIT HUP INT TERM
  fi
else
  jar=$home/dsc.jar
  [ -f "$jar" ] || fail "cannot find $jar"
fi

# Under the C locale, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# A run is over before the optimising compiler would pay for the core that it takes.
case ${1:-} in
  run | soak | verify | list | report | merge | compare) compiler=-XX:TieredStopAtLevel=1 ;;
  decode | check | benchmark)
    # Most of the decoder runs once a call. Compile it soon, optimise only what is very hot,
    # and reuse warm memory.
    compiler='-XX:Tier0InvokeNotifyFreqLog=4 -XX:Tier3MinInvocationThreshold=10'
    compiler="$compiler -XX:Tier3BackEdgeThreshold=8000 -XX:Tier4InvocationThreshold=200000"
    compiler="$compiler -XX:Tier4MinInvocationThreshold=100 -XX:Tier4CompileThreshold=400000"
    compiler="$compiler -XX:Tier4BackEdgeThreshold=20000000 -XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -Xmn32m"
    ;;
  *) compiler=-XX:+TieredCompilation ;;
esac

# The build leaves an archive of loaded classes. Java passes over one that does not fit it or the jar.
archive=${jar%.jar}.jsa
share=-Xshare:auto
[ ! -f "$archive" ] || share=-XX:SharedArchiveFile=$archive

# shellcheck disable=SC2086
exec "$java" -XX:+UseSerialGC -XX:-UsePerfData $compiler "$share" -Xlog:disable ${DSC_JAVA_OPTS:-} -jar "$jar" "$@"
