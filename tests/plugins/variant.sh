# Sourced after support/shell.sh, by tests that build plugins as a user would.
# shellcheck shell=bash

# variant TEMPLATE OUTPUT [SED-SCRIPT]: builds a template, after an edit that must change it.
variant() {
  local template=$SOURCE_DIR/docs/examples/$1.c
  sed -e "${3:-}" "$template" >variant.c
  if [[ -n ${3:-} ]] && cmp -s "$template" variant.c; then fail "'$3' changes nothing in $1"; fi
  $CC -w -shared -fPIC -I"$SOURCE_DIR/include" -include signal.h -include stdlib.h \
    -include unistd.h variant.c -o "$2"
}

# at_send NAME CODE: builds NAME.so, a max-flow plugin that runs CODE first in each call.
at_send() {
  variant edmonds-karp "$1.so" "s/\"edmonds-karp\"/\"$1\"/; s/^static ght_status send(.*/& $2/"
}
