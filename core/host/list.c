/* Listing the plugins that a context could use. */
#include "base/memory.h"
#include "host/context.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static void describe(const gh_plugin *plugin, ght_plugin_fn *report, void *user) {
  const ght_plugin *own = &plugin->descriptor;
  report(user,
         &(ght_plugin_info){gh_kind_name(own->kind), own->name, own->help, plugin->path, NULL});
}

static int is_module(const struct dirent *entry) {
  const size_t length = strlen(entry->d_name);
  return length > 3 && strcmp(entry->d_name + length - 3, ".so") == 0;
}

static int by_name(const struct dirent **a, const struct dirent **b) {
  return strcmp((*a)->d_name, (*b)->d_name);
}

/* A module is hidden by an earlier one of its kind and name, which `seen` lists. */
static ght_status list_module(const char *path, gh_plugin **seen, ght_plugin_fn *report,
                              void *user) {
  gh_plugin *plugin;
  ght_error problem;
  const ght_status status = gh_load_plugin(path, &plugin, &problem);
  if (status == GHT_NO_MEMORY) return status;
  if (status != GHT_OK) {
    report(user, &(ght_plugin_info){.path = path, .problem = problem.message});
    return GHT_OK;
  }
  const gh_plugin *earlier = *seen;
  while (earlier && (earlier->descriptor.kind != plugin->descriptor.kind ||
                     strcmp(earlier->descriptor.name, plugin->descriptor.name) != 0))
    earlier = earlier->next;
  if (!earlier) describe(plugin, report, user);
  plugin->next = *seen;
  *seen = plugin;
  return GHT_OK;
}

static ght_status list_directory(const char *directory, gh_plugin **seen, ght_plugin_fn *report,
                                 void *user) {
  struct dirent **entries;
  const int count = scandir(directory, &entries, is_module, by_name);
  if (count < 0) return errno == ENOMEM ? GHT_NO_MEMORY : GHT_OK;
  ght_status status = GHT_OK;
  for (int i = 0; i < count; i++) {
    char path[GH_PATH_SIZE + sizeof entries[i]->d_name + 1];
    (void)snprintf(path, sizeof path, "%s/%s", directory, entries[i]->d_name);
    if (status == GHT_OK) status = list_module(path, seen, report, user);
    free(entries[i]);
  }
  free(entries);
  return status;
}

ght_status ght_list_plugins(ght_context *context, ght_plugin_fn *report, void *user,
                            ght_error *error) {
  for (const gh_plugin *plugin = context->plugins; plugin; plugin = plugin->next)
    if (!plugin->module) describe(plugin, report, user);
  gh_plugin *seen = NULL;
  ght_status status = GHT_OK;
  for (gh_search search = {0}; status == GHT_OK && gh_search_next(context, &search);)
    status = list_directory(search.directory, &seen, report, user);
  gh_plugins_free(seen);
  return status == GHT_OK ? GHT_OK : gh_no_memory(error);
}
