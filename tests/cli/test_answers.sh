#!/bin/bash
# mincut, components, kcut, oddcut and matrix, from a graph and from its saved tree. The values are
# worked out by hand: two triangles of weight 5, joined by edges of 0.5 and 1, and a tail of 2.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

printf '%s\n' 'a b 5' 'b c 5' 'c a 5' 'd e 5' 'e f 5' 'f d 5' 'a d 0.5' 'b e 1' 'f g 2' >graph.txt
ghtree build graph.txt -o graph.tree --quiet
echo a b d e >odd.txt

# A saved tree names the vertices in another order, so each line is sorted, and then the lines.
sorted() {
  "$@" | while read -r line; do tr '\t' '\n' <<<"$line" | sort | xargs; done | sort | paste -sd,
}

# cell FILE U V
cell() {
  awk -F '\t' -v u="$2" -v v="$3" \
    'NR == 1 { for (i = 2; i <= NF; i++) at[$i] = i } $1 == u { print $at[v] }' "$1"
}

for input in graph.txt graph.tree; do
  prints 1.5 ghtree mincut $input
  prints a,b,c sorted ghtree mincut $input --side
  prints '' ghtree mincut $input --below 1.5
  prints '1.5 a b c' sorted ghtree mincut $input --below 1.5000000000000000000001
  prints '1.5 a b c,2 g' sorted ghtree mincut $input --below 1e1

  prints 'a b c d e f g' sorted ghtree components $input
  prints 'a b c,d e f g' sorted ghtree components $input --min 2
  prints 'a b c,d e f,g' sorted ghtree components $input --min 201e-2
  prints a,b,c,d,e,f,g sorted ghtree components $input --min 1e30

  prints 'a b c,d e f,g' sorted ghtree kcut $input -k 3
  exits 2 '7 vertices cannot be cut into 8 parts' ghtree kcut $input -k 8

  prints 10.5 ghtree oddcut $input --odd odd.txt
  prints g ghtree oddcut $input --odd - --side <<<'a b d g'
  exits 2 'an even number of odd vertices' ghtree oddcut $input --odd - <<<'a b c a'
  exits 2 nowhere ghtree oddcut $input --odd - <<<'a nowhere'

  prints '1.5\t12\n2\t3\n10\t4\n10.5\t2' ghtree matrix $input --distribution
  ghtree matrix $input --quiet >matrix.txt
  for pair in 'a b 10.5' 'c a 10' 'b g 1.5' 'g d 2' 'e e inf'; do
    read -r u v value <<<"$pair"
    prints "$value" cell matrix.txt "$u" "$v"
  done
  ghtree matrix $input -o matrix.csv --quiet
  prints "$(tr '\t' , <matrix.txt)" cat matrix.csv
done

# Edges, and the true weight of a k-cut, need the graph.
tac graph.txt >reversed.txt
prints 'a\td\t0.5\nb\te\t1' ghtree mincut graph.txt --edges
prints 'b\te\t1\na\td\t0.5' ghtree mincut graph.tree --edges reversed.txt
prints 'a\td\t0.5\nb\te\t1\nf\tg\t2' ghtree kcut graph.txt -k 3 --edges
exits 0 'weigh 33.5' ghtree kcut graph.txt -k 7
exits 0 'weigh at most 44.5' ghtree kcut graph.tree -k 7
exits 2 'give its graph too' ghtree mincut graph.tree --edges
exits 2 'Lisbon is missing' ghtree mincut graph.tree --edges network.txt
exits 2 'not its tree' ghtree mincut graph.tree --edges - <<<'a b 1'

# A Steiner tree answers for its terminals.
prints '\ta\tb\na\tinf\t10.5\nb\t10.5\tinf' ghtree matrix graph.txt --terminals - <<<'a b'
prints 'd\te\ng' ghtree components graph.txt --min 3 --terminals - <<<'d e g'
exits 2 'two terminals' ghtree mincut graph.txt --terminals - <<<a

# Thresholds are exact beyond the digits of a double.
echo a b 9007199254740993 >large.txt
prints 'a\tb' ghtree components large.txt --min 9007199254740993
prints 'a\nb' ghtree components large.txt --min 9007199254740993.1

for number in -1 . 1e 1e+ 1,5 inf 1.2.3 ''; do
  exits 2 'takes a number' ghtree components graph.txt --min="$number"
done
exits 2 'give -k' ghtree kcut graph.txt
exits 2 'give --odd' ghtree oddcut graph.txt
exits 2 'not both' ghtree mincut graph.txt --side --edges
exits 2 'drop --side' ghtree mincut graph.txt --side --below 3
exits 2 'goes with --edges' ghtree mincut graph.tree graph.txt
