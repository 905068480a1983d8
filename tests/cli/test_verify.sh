#!/bin/bash
# ghtree verify rejects each kind of wrong tree, and shows why.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

printf 'a b 3\nb c 1\nc d 3\nd a 1\n' >square.txt

verdict() {
  printf '%b' "$1" >given.tree
  ghtree verify square.txt given.tree "${@:2}"
}

back_ends=(dinic push-relabel)
if [[ $HAVE_GLPK == yes ]]; then back_ends+=(lp); fi
for back_end in "${back_ends[@]}"; do
  prints 'verified: an exact cut tree of 4 vertices' \
    verdict 'a b 4\nb c 2\nc d 4\n' --maxflow "$back_end"
  # A star's cuts are true ones, but a and b are cheaper to cut off together.
  exits 1 'one side of that cut (2 of 4 vertices)' \
    verdict 'a b 4\na c 4\na d 4\n' --maxflow "$back_end"
done
exits 0 verified verdict 'd c 4.0\nb a 4\nd a 2\n'

exits 1 'wrong: ' verdict 'a b 4\nb c 3\nc d 4\n' # a changed weight
exits 1 'wrong: ' verdict 'a b 4\nb c 2\n'        # a missing vertex
exits 1 'wrong: ' verdict 'a b 4\nb c 2\nc x 4\n' # a stranger
exits 1 'wrong: ' verdict 'a b 4\nb c 2\nc a 2\nc d 4\n' # a cycle
exits 1 'wrong: ' verdict 'a b 4\nc d 4\n'        # a forest
exits 2 given.tree:1 verdict 'a b heavy\n'

# The verdict is data, and the witness is a side of the cheaper cut.
verdict 'a b 4\na c 4\na d 4\n' >out 2>err || true
prints '' cat err
[[ $(tail -n 2 out | xargs) =~ ^(a b|c d)$ ]] || fail "the witness is in: $(cat out)"
