#!/bin/bash
# ghtree compare: its rows, its four formats, broken plugins, single flows and lockstep.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"
# shellcheck source=tests/plugins/variant.sh
source "$SOURCE_DIR/tests/plugins/variant.sh"

# fields NAME,NAME COMPARE-ARGUMENTS...: those columns of the CSV, a line for each row.
fields() {
  ghtree compare --csv --repeat 1 "${@:2}" >rows.csv || true
  python3 -c 'import csv, sys
for row in csv.DictReader(open("rows.csv")):
    print(*(row[name] or "-" for name in sys.argv[1].split(",")))' "$1"
}

total=$(ghtree build network.txt --quiet | awk '!/^#/ { sum += $3 } END { print sum }')
printf 'p max 4 5\nn 1 s\nn 4 t\na 1 2 3\na 1 3 4\na 3 2 9\na 2 4 5\na 4 3 7\n' >arcs.max

# Rows: every combination, once, and the guide-tree plugins only where they matter.
prints "$(ghtree plugins | awk '$1 == "maxflow" { print "sweep", $2, "verified" }')" \
  fields algorithm,maxflow,result network.txt
prints "sweep - - $total\nguide-trees mehlhorn identity $total\nguide-trees mehlhorn benczur-karger $total" \
  fields algorithm,steiner,sparsifier,value network.txt --algorithm sweep,guide-trees \
  --steiner mehlhorn --sparsifier identity,benczur-karger
prints "guide-trees dinic practical" fields algorithm,maxflow,profile network.txt --sparsifier identity
prints "sweep\nguide-trees\ngomory-hu\ngusfield" fields algorithm network.txt --algorithm all
prints "1 dinic\n2 dinic" fields threads,maxflow network.txt --threads 1,2

# A file with a source and a sink is one flow along its arcs, unless trees are asked for.
prints "flow 5 verified\ntree $total verified" fields problem,value,result arcs.max network.txt --maxflow dinic
prints "tree" fields problem arcs.max --algorithm gusfield
prints "flow 5" fields problem,value - --flows --maxflow dinic <arcs.max
exits 2 "names no source and sink" ghtree compare network.txt --flows

# The figures agree with each other.
ghtree compare network.txt --algorithm sweep,gusfield --repeat 4 -o report.json
python3 - <<'PYTHON'
import json, math, statistics
rows = json.load(open("report.json"))["rows"]
best = min(row["median_seconds"] for row in rows)
for row in rows:
    assert row["runs"] == len(row["seconds"]) == 4 and row["peak_bytes"] > 100_000
    assert math.isclose(row["median_seconds"], statistics.median(row["seconds"]), rel_tol=1e-4)
    assert math.isclose(row["ratio"], row["median_seconds"] / best, rel_tol=1e-4)
    assert (row["min_seconds"], row["max_seconds"]) == (min(row["seconds"]), max(row["seconds"]))
assert rows[1]["flows"] == rows[1]["counters"]["gusfield.flows"] > 0
PYTHON

# Whatever a plugin does is one row, and the others are still measured.
at_send crash 'raise(SIGABRT);'
at_send quit 'exit(0);'
at_send hang 'for (;;) pause();'
at_send chatty 'puts("noise");'
at_send shy 'return GHT_DECLINED;'
at_send lazy 'if (call->limit > 3) { call->amount = 3; call->reached[call->reached_count++] = call->source; return GHT_OK; }'
prints "crashed\ncrashed\nverified\ndeclined\nwrong\nfailed\nverified" \
  fields result network.txt --plugin-dir . --maxflow crash,quit,chatty,shy,lazy,absent,dinic 2>/dev/null
prints "wrong\nverified" fields result arcs.max --maxflow ./lazy.so,dinic
exits 0 "hang.so: it was stopped at the time limit" ghtree compare network.txt --maxflow ./hang.so --time-limit 0.2
exits 1 "wrong result: 1 of 2" ghtree compare network.txt --maxflow ./lazy.so,./crash.so
exits 3 "crashed with signal" ghtree compare network.txt --maxflow ./crash.so,dinic

# Lockstep saves a small input, and the command that it prints shows the fault.
python3 "$SOURCE_DIR/tests/bench/mkgraph" wgrid 400 >grid.txt
variant edmonds-karp one-way.so '/twin\].residual += amount/d'
exits 0 verified ghtree compare grid.txt --maxflow push-relabel --lockstep dinic
echo mine >lockstep-1.txt
ghtree compare grid.txt --maxflow dinic --lockstep ./one-way.so >table 2>&1 && fail "no difference"
(($(wc -l <lockstep-2.txt) < 8)) || fail "not small: $(cat lockstep-2.txt)"
prints mine cat lockstep-1.txt
read -ra command < <(sed -n 's/^to reproduce: //p' table)
exits 1 "Clause: send leaves a valid flow" "${command[@]}"
exits 1 "was not saved" ghtree compare grid.txt --maxflow ./lazy.so --lockstep dinic --save absent

# The page is written even so, is whole in itself, and keeps names as text.
cp network.txt '<b>&.txt'
exits 3 "failed or crashed" ghtree compare '<b>&.txt' --maxflow dinic,./crash.so --repeat 3 -o report.html
grep -q '<h2>&lt;b&gt;&amp;.txt</h2>' report.html
prints 3 grep -c . <(grep -o 'circle class="run"' report.html)
if grep -E '<script|src=|href=|url\(' report.html; then fail "the page needs more than itself"; fi

# Bad usage is refused before any run; a bad graph does not cost the results before it.
exits 2 "algorithm is one of" ghtree compare network.txt --algorithm sweep,swoop
exits 2 "empty item" ghtree compare network.txt --maxflow dinic,
exits 2 "repeat is a whole number" ghtree compare network.txt --repeat 0
exits 2 "cannot read absent" ghtree compare network.txt absent
echo 'a b -1' >negative.txt
exits 2 "total weight $total" ghtree compare network.txt negative.txt --maxflow dinic
