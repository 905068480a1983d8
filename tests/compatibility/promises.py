"""promises.py HEADER...: writes a C program that repeats what the headers promise.

It declares each of their functions and callbacks again, takes each function's address, and prints
their constants and the place of every field. So against later headers it compiles, links and prints
the same only if those keep the promises.
"""

import re
import sys
from pathlib import Path

# Callers allocate these, or index arrays of them, so they may not even grow.
FIXED = ["ght_error", "ght_scale", "ght_edge", "ght_real_edge", "ght_input", "ght_arc"]

text = "".join(Path(name).read_text(encoding="utf-8") for name in sys.argv[1:])
text = re.sub(r"/\*.*?\*/", "", text, flags=re.S)
functions = [f for f in re.findall(r"^GHT_API [^;]*;", text, re.M) if "ght_plugin_entry" not in f]
constants = set(re.findall(r"^#define (GHT_\w+) [^_]|^  (GHT_\w+) =", text, re.M))

print("#include <ghtree/plugin.h>")
print(*functions, *re.findall(r"^typedef [^;{]*_fn\([^;]*;", text, re.M), sep="\n")
print("void (*const all[])(void) = {")
for function in functions:
    print("(void (*)(void))", re.findall(r"(\w+)\(", function)[0], ",")
print("};")
print('#define SHOW(number) printf("%s = %jd\\n", #number, (intmax_t)(number))')
print("int main(void) {")
for constant in sorted({"".join(groups) for groups in constants} - {"GHT_VERSION_NUMBER"}):
    print(f"SHOW({constant});")
for name in FIXED:
    print(f"SHOW(sizeof({name}));")
for name, body in re.findall(r"struct (ght_\w+) \{(.*?)\}", text, re.S):
    print(f"{{ struct {{ {body} }} then; {name} now;")
    for field in re.findall(r"(\w+)(?=\)\(|[;,\[])", re.sub(r"\)\([^)]*\)", ")()", body)):
        print(f"SHOW(offsetof({name}, {field}));")
        print(f"_Static_assert(__builtin_types_compatible_p(__typeof__(then.{field}),")
        print(f'  __typeof__(now.{field})), "the type of {name}.{field}");')
    print("}")
print("}")
