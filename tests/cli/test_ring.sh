#!/bin/bash
# Nothing recurses as deep as the input: a ring of a million vertices, on the default stack.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

ulimit -S -s 8192
awk 'BEGIN { n = 1000000; for (v = 0; v < n; v++) print v, (v + 1) % n, 1 }' >ring.txt
exits 0 '1000000 vertices' ghtree build ring.txt --verify -o ring.tree
prints 999999 grep -c $'\t2$' ring.tree
prints 2 ghtree query ring.tree 0 500000
