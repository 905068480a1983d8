#!/bin/sh
# manual.sh GHTREE PLUGINDIR DOCDIR: writes the manual page, from the program's own help texts.
set -eu
ghtree=$1 plugindir=$2 docdir=$3

escape() {
  sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/^[.']/\\\\\\&&/" -e "s/'/\\\\(aq/g"
}

# Turns a help text into roff. $1 is a pattern for the headings to keep; the text before the first
# heading counts as "Description". Options that match $2 are left out.
convert() {
  escape | awk -v keep="^($1)\$" -v omit="${2:-^\$}" '
    BEGIN { heading = "Description" }
    /^[A-Z][a-z ]*:$/ { heading = substr($0, 1, length($0) - 1); next }
    /^$/ { if (heading == "Examples") heading = "Closing"; if (heading ~ keep) gap = 1; next }
    heading !~ keep { next }
    /^Usage: / { print ".B " substr($0, 8); next }
    heading == "Examples" { print (examples++ ? ".br" : ".PP"); print ".EX\n" $0 "\n.EE"; next }
    /^   / { sub(/^ +/, ""); if (!omitted) print; next }
    /^  / {
      line = substr($0, 3)
      at = index(line, "  ")
      omitted = line ~ omit
      if (omitted) next
      print ".TP\n.B " (at ? substr(line, 1, at - 1) : line)
      if (at) { line = substr(line, at); sub(/^ +/, "", line); print line }
      next
    }
    { if (gap) print ".PP"; gap = 0; print }'
}

overview=$("$ghtree" --help)
common='quiet|help'

cat <<END
.TH GHTREE 1 "" "$("$ghtree" --version)" "User Commands"
.SH NAME
ghtree \\- build, verify and query Gomory\\-Hu cut trees
.SH DESCRIPTION
$(echo "$overview" | convert 'Description|Commands|Examples|Closing')
.SH COMMANDS
END
for command in $(echo "$overview" | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p'); do
  echo ".SS $command" | escape | sed 's/^\\&//'
  "$ghtree" "$command" --help | convert 'Description|Examples|Options' "^[^ ]* [^ ]*($common) "
done
cat <<END
.SH OPTIONS OF EVERY COMMAND
$("$ghtree" build --help | grep -E "^Options:|--($common) " | convert Options)
.SH READING OPTIONS
$("$ghtree" build --help | convert 'Reading options')
.SH SOLVING OPTIONS
$("$ghtree" build --help | convert 'Solving options')
.SH ENVIRONMENT
.TP
.B GHTREE_PLUGIN_PATH
Directories, separated by colons, that are searched for plugins after those of
.B \\-\\-plugin\\-dir
and before the installed one.
.SH FILES
.TP
.I $(echo "$plugindir" | escape)
The installed plugins.
.TP
.I $(echo "$docdir" | escape)
The full manual: file formats, the C and Python interfaces, plugins and algorithms.
END
