#!/bin/bash
# Ctrl-C, a closed pipe and a full disk; and the progress bar.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

python3 "$SOURCE_DIR/tests/bench/mkgraph" wgrid 40000 >grid.txt
mkdir out
echo older >out/grid.tree

untouched() {
  prints grid.tree ls -A out
  prints older cat out/grid.tree
}

# A run that takes minutes, unless it is stopped.
slow=("$GHTREE" build grid.txt --algorithm gomory-hu -o out/grid.tree --stats out/stats.json)
for signal in SIGINT SIGTERM; do
  prints $signal python3 "$SOURCE_DIR/tests/cli/interrupt.py" $signal "${slow[@]}"
  untouched
done

exits 3 'standard output: No space left' sh -c "'$GHTREE' build network.txt >/dev/full"
exits 3 'No space left' sh -c "'$GHTREE' --help >/dev/full"
exits 3 /dev/full ghtree build network.txt -o /dev/full
exits 3 /dev/full ghtree build network.txt --stats /dev/full
exits 3 out/grid.tree bash -c "ulimit -f 64; '$GHTREE' build grid.txt --unweighted -o out/grid.tree"
untouched

# A reader that has seen enough is no reason for a message.
{ env --default-signal=PIPE "$GHTREE" build -q grid.txt --unweighted 2>err || echo $? >status; } |
  head -n 1 >/dev/null
prints 141 cat status
prints '' cat err
