#!/bin/bash
# Tree files that release 1.0 wrote keep their meaning. The files beside this are never edited.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

kept=$SOURCE_DIR/tests/compatibility
verdict() {
  ghtree verify "$kept/graph-v1.csv" "$kept/$1-v1.tree"
}

prints 'verified: an exact cut tree of 8 vertices' verdict exact
prints 'verified: an exact cut tree for 3 terminals of 8 vertices' verdict steiner
prints 'verified: a (1+0.25)-approximate cut tree of 8 vertices' verdict approximate

prints '1.75\n3.5\n2.5\n0.125\n0\n6' ghtree query "$kept/exact-v1.tree" <<'END'
"New York" 7
007 7
"#1" "New York"
東京 "say ""hi"""
far 7
far away
END
LC_ALL=C prints '"#1"\n"New York"\naway\nfar' \
  sort <(ghtree query "$kept/steiner-v1.tree" 'New York' 7 --side)
