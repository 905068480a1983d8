#!/bin/bash
# ghtree steiner, pack and sparsify.
# shellcheck source=tests/support/shell.sh
. "$SOURCE_DIR/tests/support/shell.sh"

# holds CONDITION COMMAND...: an awk condition on the command's `name value` lines, as v["name"].
holds() {
  "${@:2}" >figures.txt
  awk '{ v[$1] = $2 } END { exit !('"$1"') }' figures.txt || fail "${*:2}: not $1: $(<figures.txt)"
}

# Three terminals, a hub that is 1.5 from each, and sides of 2.5 that tempt an approximation.
printf '%s\n' 'a hub 1.5' 'b hub 1.5' 'c hub 1.5' 'a b 2.5' 'b c 2.5' 'c a 2.5' 'x y 1' >hub.txt
printf '%s\n' a b c >abc.txt
printf '%s\n' a x >apart.txt
printf '%s\n' a nobody >unknown.txt
cp "$SOURCE_DIR/tests/io/fixtures/kite.stp" .

for oracle in mehlhorn decremental; do
  prints '1\t3\t1.5\n2\t3\t2\n2\t4\t1\n4\t5\t0.25' ghtree steiner kite.stp -q --steiner $oracle \
    --terminals <(seq 5)
  exits 0 'length 5, at most 2' ghtree steiner hub.txt --terminals abc.txt --steiner $oracle
  # The best packing has 1.5 on the star and 1.25 on each pair of sides.
  holds 'v["lambda"] == 6.5 && v["value"] >= 5.25 / 3 && v["value"] <= 5.25 &&
         v["dual-bound"] >= 5.25' ghtree pack hub.txt --terminals abc.txt --steiner $oracle
done
prints '1\t2\t3\n2\t4\t1\n4\t5\t0.25' ghtree steiner kite.stp -q
exits 0 'at most 2 times' ghtree steiner kite.stp
exits 0 'every vertex is a terminal' ghtree steiner network.txt
exits 2 "no path joins the terminals 'a' and 'x'" ghtree steiner hub.txt --terminals apart.txt
exits 2 nobody ghtree steiner hub.txt --terminals unknown.txt
exits 2 epsilon ghtree steiner kite.stp --epsilon 0

prints 'value\t0\ndual-bound\t0\nlambda\t0' ghtree pack hub.txt --terminals apart.txt
exits 2 'two different terminals' ghtree pack hub.txt --terminals <(echo a)
ghtree pack network.txt -q --profile paper --packing-rounds 7 --stats stats.json >/dev/null
grep -q '"subgraphs": 7\b' stats.json || fail "--packing-rounds: $(<stats.json)"

python3 "$SOURCE_DIR/tests/bench/mkgraph" dense 300 >dense.txt
if [[ $HAVE_GLPK == yes ]]; then
  prints 'a\thub\t1.5\nb\thub\t1.5\nc\thub\t1.5' ghtree steiner hub.txt -q --terminals abc.txt \
    --steiner lp
  holds 'v["optimum"] == 5.25 && v["value"] <= 5.25' ghtree pack hub.txt --terminals abc.txt --exact
  exits 3 declined ghtree steiner dense.txt --steiner lp
  exits 3 declined ghtree pack dense.txt --exact
fi

# The output of sparsify is a graph, whose cuts can be held against the input's.
ghtree single-source dense.txt 0 -q | sort >before.txt
ghtree sparsify dense.txt -q --epsilon 0.8 >sparse.txt
(($(wc -l <sparse.txt) < $(wc -l <dense.txt) * 3 / 4)) || fail "benczur-karger dropped too little"
ghtree single-source sparse.txt 0 -q | sort | join before.txt - >both.txt
awk '$3 < 0.2 * $2 || $3 > 1.8 * $2 { exit 1 } END { if (NR != 299) exit 1 }' both.txt

exits 0 'kept 8 of 13' ghtree sparsify network.txt --sparsifier nagamochi-ibaraki --largest-cut 1
ghtree sparsify network.txt -q --sparsifier nagamochi-ibaraki --largest-cut 7 >certificate.txt
prints 7 ghtree maxflow certificate.txt Lisbon Berlin -q
prints 2.5 ghtree maxflow certificate.txt Lisbon Dublin -q
prints "$(tr ' ' '\t' <hub.txt)" ghtree sparsify hub.txt -q --sparsifier identity
exits 2 'above 0' ghtree sparsify network.txt --largest-cut 0
