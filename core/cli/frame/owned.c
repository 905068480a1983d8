/* What the frame frees at the end, so that a command can return at its first failure. */
#include "cli/frame/frame.h"

#include <stdlib.h>

ght_status cli_own(cli_run *cli, void *object, void (*release)(void *object)) {
  cli_frame *frame = cli_frame_of(cli);
  cli_owned *entry = malloc(sizeof *entry);
  if (!entry) {
    release(object);
    return CLI_NO_MEMORY(cli);
  }
  *entry = (cli_owned){frame->owned, object, release};
  frame->owned = entry;
  return GHT_OK;
}

void *cli_allocate(cli_run *cli, size_t count, size_t item_size) {
  void *block = calloc(count ? count : 1, item_size);
  return block && cli_own(cli, block, free) == GHT_OK ? block : NULL;
}

void cli_release_all(cli_run *cli) {
  cli_frame *frame = cli_frame_of(cli);
  while (frame->owned) {
    cli_owned *entry = frame->owned;
    frame->owned = entry->next;
    entry->release(entry->object);
    free(entry);
  }
  ght_context_free(cli->context);
  ght_reader_free(cli->reader);
}
