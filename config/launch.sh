# shellcheck shell=sh disable=SC2154
# Starts the JVM, for a checkout's launcher and for the archive's. They set these, and call launch:
#   root        the folder that holds config
#   installed   the folder that holds lib
#   main        the class to run
#   spark_built if set, a folder with gtw-spark.jar, and in its lib the jars that SPARK_HOME has
# JAVA_HOME chooses the JDK, and GTW_JAVA_OPTS adds JVM options or overrides those in config/jvm.

fail() {
  printf 'gtw: %s\n' "$1" >&2
  exit "${2:-1}"
}

# A JVM names files in its locale's character set. That is ASCII if the locale is C, or is not set,
# or is not installed, of which the program locale complains under its own name.
widen_ascii_locale() {
  case $(locale charmap 2>&1) in ANSI_X3.4-1968 | *ASCII | *locale*) ;; *) return 0 ;; esac
  for wider in C.UTF-8 en_US.UTF-8; do
    if ! command -v locale >/dev/null || [ "$(env LC_ALL=$wider locale charmap 2>&1)" = UTF-8 ]; then
      export LC_ALL=$wider
      return 0
    fi
  done
}

# Sets java, and its version, which -fullversion gives without starting a JVM.
find_java() {
  widen_ascii_locale
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java) || fail "there is no java on the PATH; install JDK 17 or later"
  fi
  version=$("$java" -fullversion 2>&1) || fail "$java does not start: $version"
  version=${version##*full version \"}
  version=${version%%\"*}
  major=${version%%[!0-9]*}
  [ "${major:-0}" -ge 17 ] || fail "$java is Java $version; set JAVA_HOME to JDK 17 or later"
}

# Sets given to the user's JVM options, with those in the files that they name.
gather_options() {
  given="${GTW_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  set -f
  for word in $given; do
    case $word in
    @*) file=${word#@} ;;
    -XX:Flags=* | -XX:VMOptionsFile=*) file=${word#*=} ;;
    *) continue ;;
    esac
    [ ! -f "$file" ] || given="$given $(sed 's/#.*//' "$file" 2>/dev/null || :)"
  done
  set +f
}

# Sets limit to the least memory that this process's control group or one above it allows, or to
# nothing if that is all the machine's. JDK 17 overlooks those above. Tests give another root in $1.
find_memory_limit() {
  limit=
  [ -r "$1/proc/self/cgroup" ] && [ -r "$1/proc/meminfo" ] || return 0
  read -r _ least _ <"$1/proc/meminfo"
  least=$((least * 1024))
  while IFS=: read -r _ controllers group; do
    case ,$controllers, in
    ,,) mount=$1/sys/fs/cgroup file=memory.max ;;
    *,memory,*) mount=$1/sys/fs/cgroup/memory file=memory.limit_in_bytes ;;
    *) continue ;;
    esac
    group=$group/
    while [ "$group" != "${group%/*}" ]; do
      group=${group%/*}
      if { read -r bytes <"$mount$group/$file" && [ "$bytes" -lt "$least" ]; } 2>/dev/null; then
        least=$bytes limit=$bytes
      fi
    done
  done <"$1/proc/self/cgroup"
}

# Becomes a JVM with the launcher's options, and then these arguments.
become_java() {
  options=@$root/config/jvm
  gather_options
  case $given in
  *+UseSerialGC* | *+UseParallelGC* | *+UseG1GC* | *+UseZGC*) ;;
  *+UseShenandoahGC* | *+UseEpsilonGC*) ;;
  *) set -- "$options/collector.args" "$@" ;;
  esac
  case $given in
  *-Xm[nsx]* | *HeapSize=* | *NewSize=* | *RAMPercentage=* | *RAMFraction=* | *+AggressiveHeap*) ;;
  *) set -- "$options/heap.args" "$@" ;;
  esac
  find_memory_limit ""
  # MaxRAM would also let a heap that the user has not sized outgrow compressed references.
  [ -z "$limit" ] || case $given in
  *MaxRAM=* | *ErgoHeapSizeLimit=*) ;;
  *RAMPercentage=* | *RAMFraction=*) set -- "-XX:MaxRAM=$limit" "$@" ;;
  *) set -- "-XX:ErgoHeapSizeLimit=$((limit / 2))" "$@" ;;
  esac
  huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
  # Some shells read a byte at a time, which this file does not allow.
  if grep -qsv '\[never]' $huge_pages; then
    set -- "$options/huge-pages.args" "$@"
    export GLIBC_TUNABLES="glibc.malloc.hugetlb=1${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}"
  fi
  [ "$major" -lt 24 ] || set -- "$options/java-24.args" "$@"
  exec "$java" "$options/always.args" "-XX:CompileCommandFile=$root/config/jit-commands" "$@"
}

# Writes to $1 the classes that a tiny run loads, ready parsed. Picocli's class files are so old that
# a JVM leaves them out of an archive made at its exit, or from a list with constants (@cp) to resolve.
# JDK 17 would archive the species of method handle that the run generated, and crash on loading one
# under Flight Recorder or an agent, for which it looks for a class file that does not exist.
# The archive serves every later run, so this run's options have no part in it.
dump_classes() (
  unset GTW_JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
  (become_java "-XX:DumpLoadedClassList=$1.loaded" -cp "$installed/lib/*" io.gtw.cli.Gtw \
    run phold --end 20 --workers 2) &&
    grep -v -e '^@cp ' -e SPECIES_RESOLVE "$1.loaded" >"$1.list" &&
    become_java -Xshare:dump "-XX:SharedClassListFile=$1.list" "-XX:SharedArchiveFile=$1" \
      -cp "$installed/lib/*"
)

# Makes the archive $1, whole or not at all, if its folder can be written.
# An empty archive records that this JVM cannot make one.
archive_classes() {
  mkdir -p "${1%/*}" 2>/dev/null && [ -w "${1%/*}" ] || return 1
  partial=$1.$$.partial
  trap 'rm -f "$partial"*; exit 130' HUP INT TERM
  dump_classes "$partial" </dev/null >/dev/null 2>&1 || rm -f "$partial"
  rm -f "$partial".*
  trap - HUP INT TERM
  touch "$partial" 2>/dev/null && mv -f "$partial" "$1"
}

# Whether a path stands unchanged in a URL.
is_plain() {
  case $1 in *[!A-Za-z0-9/._+@~,-]*) return 1 ;; esac
}

# Copies lib into $1, whole or not at all, and drops the copies of earlier builds beside it.
copy_jars() {
  for earlier in "${1%/*}"/*; do [ "$earlier" = "$1" ] || rm -rf "$earlier"; done
  partial=$1/$$.partial
  mkdir -p "$partial" && cp -RL "$installed/lib" "$partial" && chmod -R u+w "$partial" &&
    mv "$partial/lib" "$1"
  rm -rf "$partial"
}

# Sets classes to an archive beside lib, or else in the user's cache; fails if neither can be had.
# A JVM ignores an archive once a jar has moved or changed, so the name depends on the jars.
find_classes() {
  # shellcheck disable=SC2012
  jars=$(LC_ALL=C TZ=UTC ls -lLn "$installed"/lib/*.jar | cksum)
  jars=${jars%% *}
  name=java-$version-$jars.jsa
  cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
  # JDK 17 archives no class from a path that is not plain, so a copy of the jars stands in.
  if [ "$major" -lt 25 ] && ! is_plain "$installed" && [ -n "$cache" ] && is_plain "$cache"; then
    place=$(printf %s "$installed" | cksum)
    copy=$cache/gtw/jars-${place%% *}/$jars
    [ -d "$copy/lib" ] || copy_jars "$copy" 2>/dev/null
    [ ! -d "$copy/lib" ] || installed=$copy
  fi
  set -- "$installed/cache/$name" ${cache:+"$cache/gtw/$name"}
  for classes; do [ ! -r "$classes" ] || return 0; done
  for classes; do ! archive_classes "$classes" || return 0; done
  return 1
}

wants_spark() {
  [ "${1:-}" = sweep ] || return 1
  for argument; do
    case $argument in --spark | --spark=*) return 0 ;; esac
  done
  return 1
}

launch() {
  case $installed in
  *:*) fail "Java cannot load classes from $installed; move it to a path without a colon" ;;
  esac
  spark=
  if wants_spark "$@"; then
    spark=${SPARK_HOME:+$SPARK_HOME/jars}
    spark=${spark:-${spark_built:+$spark_built/lib}}
  fi
  if [ -n "$spark" ]; then
    # Of a library that both have, Spark needs its own version, and so its jars come first.
    classes='' module=${spark_built:-$installed/lib/spark}/gtw-spark.jar
    set -- -cp "$spark/*:$installed/lib/*:$module" "$main" "$@"
  else
    find_classes || classes=
    set -- -cp "$installed/lib/*" "$main" "$@"
  fi
  set -f
  # shellcheck disable=SC2086
  set -- ${GTW_JAVA_OPTS:-} "$@"
  set +f
  [ -z "$spark" ] || set -- "@$root/config/jvm/spark.args" "$@"
  [ ! -s "$classes" ] || set -- "-XX:SharedArchiveFile=$classes" "$@"
  # Java cannot tell whether standard error is a terminal.
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    size=$(stty size <&2 2>/dev/null) || size="0 0"
    columns=${size#* }
    set -- "-Dgtw.columns=$((columns > 0 ? columns : 80))" "$@"
  fi
  become_java "$@"
}
