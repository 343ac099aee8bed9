# Read by the launchers of the checkout and of the zip. It sets $java and $java_options.

fail() {
  echo "potency: $1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "Java 17 or newer is needed; put it on the PATH or set JAVA_HOME."
read -ra java_options <<<"${POTENCY_JAVA_OPTS:-}"

# In an ASCII locale, Java cannot open a file whose name has an accent.
[ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8

terminal_width() {
  local size
  [ -t "$1" ] || { echo 0 && return; }
  size=$(stty size <&"$1" 2>/dev/null) || size='0 0'
  echo $((${size#* } > 0 ? ${size#* } : 80))
}

# Java 17 cannot tell which stream is a terminal, nor how wide it is.
add_terminal_options() {
  java_options+=("-Dpotency.columns=$(terminal_width 8)" "-Dpotency.progress=$(terminal_width 9)")
} 8>&1 9>&2
