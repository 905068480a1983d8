#!/bin/bash
# Programs and plugins that were built against the headers of release 1.0 still work. The copies in
# include-v1/ are never edited.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

frozen=$SOURCE_DIR/tests/compatibility/include-v1
read -ra compiler <<<"$CC $(sanitizer_flags)"
python3 "$SOURCE_DIR/tests/compatibility/promises.py" "$frozen"/ghtree/*.h >promises.c

promises() {
  "${compiler[@]}" -I "$1" promises.c -L "$BUILD_DIR/.libs" -lghtree -o promises && ./promises
}
promises "$frozen" >promised
grep -qx 'GHT_WRONG = 7' promised
grep -qF 'offsetof(ght_host, fail)' promised
promises "$SOURCE_DIR/include" | diff promised -

# The check notices a moved field, a changed type and a changed prototype.
for change in 's/uint32_t u, v;/uint32_t v, u;/' 's/uint32_t twin/int32_t twin/' \
  's/size_t index/int index/'; do
  mkdir -p changed/ghtree
  for header in ghtree/{ghtree,plugin}.h; do sed "$change" "$frozen/$header" >"changed/$header"; done
  if promises changed 2>/dev/null | cmp -s promised -; then fail "$change is not noticed"; fi
done

for template in edmonds-karp shortest-paths sampler; do
  "${compiler[@]}" -shared -fPIC -I "$frozen" "$SOURCE_DIR/docs/examples/$template.c" -o $template.so
done
exits 0 'built and verified' ghtree build network.txt --verify --check-flows --base-case 2 \
  --algorithm guide-trees --maxflow ./edmonds-karp.so --steiner ./shortest-paths.so \
  --sparsifier ./sampler.so
