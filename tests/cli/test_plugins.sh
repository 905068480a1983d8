#!/bin/bash
# Finding, loading, listing and checking plugins that are files.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"
# shellcheck source=tests/plugins/variant.sh
source "$SOURCE_DIR/tests/plugins/variant.sh"

flow_by() {
  ghtree maxflow network.txt Lisbon Berlin --maxflow "$@"
}

# The templates conform, and work.
for template in edmonds-karp shortest-paths sampler; do
  variant "$template" "$template.so"
  exits 0 "./$template.so conforms" ghtree plugins check "./$template.so"
done
prints 7 flow_by ./edmonds-karp.so --check-flows
ghtree build network.txt --algorithm guide-trees --verify --plugin-dir . -o tree \
  --maxflow edmonds-karp --steiner shortest-paths --sparsifier sampler

# Each kind of unusable module is named for what it is, and is passed over in the list.
mkdir bad
echo text >bad/text.so
: >bad/empty.so
mkfifo bad/pipe.so
mkdir bad/directory.so
variant edmonds-karp bad/newer.so 's/= GHT_PLUGIN_ABI/& + 1/'
variant edmonds-karp bad/other.so 's/ght_plugin_entry/something_else/'
variant edmonds-karp bad/unresolved.so 's/host->release(host, entry)/no_such_function()/'
exits 3 "plugin 'absent' is missing" flow_by absent
exits 3 "./absent.so is missing" flow_by ./absent.so
exits 3 "'absent' is missing" ghtree plugins check absent
exits 3 "is corrupt" flow_by bad/text.so
exits 3 "is corrupt" flow_by bad/empty.so
exits 3 "no plain file" flow_by bad/pipe.so
exits 3 "no plain file" flow_by bad/directory.so
exits 3 "newer plugin ABI 2" flow_by newer --plugin-dir bad
exits 3 "does not export ght_plugin_entry" flow_by bad/other.so
exits 3 "no_such_function" flow_by bad/unresolved.so
exits 3 "wrong kind of plugin: a sparsifier plugin" flow_by ./sampler.so
exits 3 "wrong kind of plugin: a steiner plugin" flow_by mehlhorn
for size in 10 64 300 1000 4096 4200 8192 9000; do
  head -c "$size" edmonds-karp.so >bad/short.so
  exits 3 "is corrupt" flow_by bad/short.so
done
exits 0 "cut short" ghtree plugins --plugin-dir bad
prints "$(ghtree plugins)" ghtree plugins --plugin-dir bad

# The search order: each --plugin-dir in turn, then GHTREE_PLUGIN_PATH; never the working directory.
mkdir first second third
for directory in first second third; do
  at_send twin "return ((const ght_host *)self)->fail(self, GHT_PLUGIN_FAILED, \"from $directory\");"
  mv twin.so "$directory/maxflow-twin.so"
done
GHTREE_PLUGIN_PATH=third:second exits 3 "from third" flow_by twin
GHTREE_PLUGIN_PATH=third exits 3 "from second" flow_by twin --plugin-dir second --plugin-dir first
GHTREE_PLUGIN_PATH=third exits 3 "from third" flow_by twin --plugin-dir bad
GHTREE_PLUGIN_PATH=:bad:: exits 3 "is missing" flow_by edmonds-karp
GHTREE_PLUGIN_PATH=third prints "maxflow     twin  first/maxflow-twin.so" \
  grep twin <(GHTREE_PLUGIN_PATH=third ghtree plugins --paths --plugin-dir first | sed 's/twin  */twin  /')

# A plugin is listed by the name that finds it.
cp edmonds-karp.so first/renamed.so
exits 0 "maxflow     renamed " ghtree plugins --plugin-dir first
prints 7 flow_by renamed --plugin-dir first

# A failed check shows the clause and an input, which shows the fault again.
variant edmonds-karp greedy.so 's/if (network->demand\[target\] < amount)/if (0)/'
exits 1 "Clause: send leaves a valid flow" ghtree plugins check ./greedy.so
ghtree plugins check ./greedy.so -o report 2>/dev/null || true
sed -n '/^p /,$p' report >input
[[ $(head -1 input) == "p maxflow 2 1" ]] || fail "the input is not the smallest: $(cat input)"
exits 1 "Clause: send leaves a valid flow" ghtree plugins check ./greedy.so --input input
exits 0 "gets this input right" ghtree plugins check dinic --input - <input
exits 2 "network.txt: line 1" ghtree plugins check dinic --input network.txt
exits 2 "cannot read absent" ghtree plugins check dinic --input absent
exits 2 "plugins check NAME-OR-PATH" ghtree plugins check

# A crash or a hang is a failed check too.
at_send crash 'if (network->vertex_count > 3) abort();'
at_send hang 'for (;;) pause();'
exits 3 "crashed with signal" ghtree plugins check ./crash.so
exits 3 $'\np max' ghtree plugins check ./crash.so
exits 3 "time limit" ghtree plugins check ./hang.so --time-limit 0.3

if [[ $HAVE_GLPK == yes ]]; then
  printf 'p steiner 2 1\na 1 2 3\nterminal 1\nterminal 2\n' >input
  exits 0 "steiner lp" ghtree plugins check lp --input input
fi
