#!/bin/bash
# ghtree maxflow and ghtree single-source.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

prints 7 ghtree maxflow network.txt Lisbon Berlin
prints 'Lisbon\nMadrid\nPorto' ghtree maxflow network.txt Lisbon Berlin --side

cat >arcs.max <<'END'
p max 4 5
n 1 s
n 4 t
a 1 2 3
a 1 3 2
a 3 2 9
a 2 4 1
a 3 4 7
END
prints 3 ghtree maxflow arcs.max
prints 0 ghtree maxflow arcs.max 4 1
prints '1\n2' ghtree maxflow arcs.max --side
exits 2 'does not name a source' ghtree maxflow network.txt
exits 2 'both S and T' ghtree maxflow network.txt Lisbon
exits 2 'source' ghtree maxflow network.txt Lisbon Lisbon
exits 2 "no vertex 'Oslo'" ghtree maxflow network.txt Lisbon Oslo

expected='Lisbon\t7\nMadrid\t7\nPorto\t7\nLondon\t14\nBerlin\t13\nVienna\t9\nRome\t4\nDublin\t2.5'
for algorithm in sweep guide-trees gomory-hu gusfield; do
  prints "$expected" ghtree single-source network.txt Paris --algorithm $algorithm
done
