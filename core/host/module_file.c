#include "host/module_file.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __ELF__
#include <link.h>

/* Whatever is not an ELF file of this machine's class is left to dlopen, which says what it is. */
static bool is_cut_short(int file, uint64_t size) {
  ElfW(Ehdr) header;
  ElfW(Phdr) segment;
  if (pread(file, &header, sizeof header, 0) != sizeof header ||
      memcmp(header.e_ident, ELFMAG, SELFMAG) != 0 || header.e_phentsize != sizeof segment)
    return false;
  for (uint64_t i = 0; i < header.e_phnum; i++) {
    const off_t at = (off_t)(header.e_phoff + i * sizeof segment);
    if (pread(file, &segment, sizeof segment, at) != sizeof segment) return true;
    if (segment.p_type == PT_LOAD &&
        (segment.p_offset > size || segment.p_filesz > size - segment.p_offset))
      return true;
  }
  return false;
}
#else
static bool is_cut_short(int file, uint64_t size) {
  (void)file;
  return size == 0;
}
#endif

ght_status gh_inspect_module(const char *path, ght_error *error) {
  const int file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (file < 0 && (errno == ENOENT || errno == ENOTDIR))
    return GH_FAIL(error, GHT_PLUGIN_FAILED, "the plugin %s is missing: no such file", path);
  if (file < 0)
    return GH_FAIL(error, GHT_PLUGIN_FAILED, "the plugin %s cannot be read: %s", path,
                   strerror(errno));
  struct stat status;
  const bool regular = fstat(file, &status) == 0 && S_ISREG(status.st_mode);
  const bool cut_short = regular && is_cut_short(file, (uint64_t)status.st_size);
  close(file);
  if (!regular)
    return GH_FAIL(error, GHT_PLUGIN_FAILED, "%s is not a ghtree plugin: it is no plain file",
                   path);
  if (!cut_short) return GHT_OK;
  return GH_FAIL(error, GHT_PLUGIN_FAILED,
                 "the plugin %s is corrupt: the file is cut short; build or copy it again", path);
}
