/* Listing the plugins that a context could use. */
#include "base/memory.h"
#include "host/context.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct listing {
  const ght_context *context;
  ght_plugin_fn *report;
  void *user;
  gh_plugin *seen; /* each was `asked` for by the name that its file answers to */
} listing;

static void describe(const listing *list, const gh_plugin *plugin) {
  const ght_plugin *own = &plugin->descriptor;
  list->report(list->user, &(ght_plugin_info){gh_kind_name(own->kind), plugin->asked, own->help,
                                              plugin->path, NULL});
}

static int is_module(const struct dirent *entry) {
  const size_t length = strlen(entry->d_name);
  return length > 3 && strcmp(entry->d_name + length - 3, ".so") == 0;
}

static int by_name(const struct dirent **a, const struct dirent **b) {
  return strcmp((*a)->d_name, (*b)->d_name);
}

/* The name that finds the file KIND-NAME.so or NAME.so, whatever its descriptor calls it. */
static char *name_of_file(const char *file, ght_plugin_kind kind) {
  const size_t prefix = strlen(gh_kind_name(kind));
  if (strncmp(file, gh_kind_name(kind), prefix) == 0 && file[prefix] == '-') file += prefix + 1;
  char *name = gh_copy_text(file);
  if (name) name[strlen(name) - strlen(".so")] = '\0';
  return name;
}

/* A module is hidden by a registered plugin, or an earlier module, of its kind and name. */
static bool is_hidden(const listing *list, const gh_plugin *plugin) {
  const ght_plugin_kind kind = plugin->descriptor.kind;
  const gh_plugin *known = gh_plugin_in(list->context->plugins, kind, plugin->asked);
  return (known && !known->module) || gh_plugin_in(list->seen, kind, plugin->asked);
}

static ght_status list_module(listing *list, const char *directory, const char *file) {
  char path[2 * GH_PATH_SIZE];
  (void)snprintf(path, sizeof path, "%s/%s", directory, file);
  gh_plugin *plugin;
  ght_error problem;
  const ght_status status = gh_load_plugin(path, &plugin, &problem);
  if (status == GHT_NO_MEMORY) return status;
  if (status != GHT_OK) {
    list->report(list->user, &(ght_plugin_info){.path = path, .problem = problem.message});
    return GHT_OK;
  }
  plugin->asked = name_of_file(file, plugin->descriptor.kind);
  if (plugin->asked && !is_hidden(list, plugin)) describe(list, plugin);
  plugin->next = list->seen;
  list->seen = plugin;
  return plugin->asked ? GHT_OK : GHT_NO_MEMORY;
}

static ght_status list_directory(listing *list, const char *directory) {
  struct dirent **entries;
  const int count = scandir(directory, &entries, is_module, by_name);
  if (count < 0) return errno == ENOMEM ? GHT_NO_MEMORY : GHT_OK;
  ght_status status = GHT_OK;
  for (int i = 0; i < count; i++) {
    if (status == GHT_OK) status = list_module(list, directory, entries[i]->d_name);
    free(entries[i]);
  }
  free(entries);
  return status;
}

ght_status ght_list_plugins(ght_context *context, ght_plugin_fn *report, void *user,
                            ght_error *error) {
  listing list = {context, report, user, NULL};
  for (const gh_plugin *plugin = context->plugins; plugin; plugin = plugin->next)
    if (!plugin->module &&
        gh_plugin_in(context->plugins, plugin->descriptor.kind, plugin->asked) == plugin)
      describe(&list, plugin);
  ght_status status = GHT_OK;
  for (gh_search search = {0}; status == GHT_OK && gh_search_next(context, &search);)
    status = list_directory(&list, search.directory);
  gh_plugins_free(list.seen);
  return status == GHT_OK ? GHT_OK : gh_no_memory(error);
}
