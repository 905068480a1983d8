ACLOCAL_AMFLAGS = -I build-aux

plugindir = $(pkglibdir)

AM_CPPFLAGS = -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700 -I$(top_srcdir)/include -I$(top_srcdir)/core \
  -I$(top_srcdir)/tests -DGH_PLUGIN_DIR='"$(plugindir)"' $(ZLIB_CFLAGS) $(EXPAT_CFLAGS)
AM_CFLAGS = -std=c11 -pthread -fvisibility=hidden $(WARNINGS)
MODULE_FLAGS = -module -avoid-version -shared

pkginclude_HEADERS = include/ghtree/ghtree.h include/ghtree/plugin.h

# The tests link the core as an archive, which lets them reach its hidden functions.
noinst_LTLIBRARIES = core/libcore.la
core_libcore_la_SOURCES =
core_libcore_la_LIBADD = $(ZLIB_LIBS) $(EXPAT_LIBS)

lib_LTLIBRARIES = libghtree.la
libghtree_la_SOURCES =
libghtree_la_LIBADD = core/libcore.la
libghtree_la_LDFLAGS = -version-info 0:0:0

ghtree_SOURCES =
plugin_LTLIBRARIES =
check_LTLIBRARIES =
check_PROGRAMS =
EXTRA_PROGRAMS =
UNIT_TESTS =
SCRIPT_TESTS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = LICENSE

include core/core.am
include core/io/io.am
include core/cli/cli.am
include core/tree/answers.am
include core/guide/guide.am
include plugins/maxflow/maxflow.am
include plugins/steiner/steiner.am

# A unit test is one file: tests/AREA/test_NAME.c, which defines test_suite().
LDADD = tests/libsupport.la core/libcore.la $(CHECK_LIBS)
tests_libsupport_la_SOURCES = tests/support/main.c tests/support/support.h \
  tests/support/brute_force.c tests/support/random_graph.c tests/support/shaped_graph.c
if HAVE_CHECK
check_LTLIBRARIES += tests/libsupport.la
check_PROGRAMS += $(UNIT_TESTS)
TESTS = $(UNIT_TESTS) $(SCRIPT_TESTS)
else
TESTS = $(SCRIPT_TESTS)
endif
EXTRA_DIST += $(SCRIPT_TESTS)
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = export GHTREE_PLUGIN_PATH='$(abs_builddir)/plugins/.libs' \
  GHTREE='$(abs_builddir)/ghtree' SOURCE_DIR='$(abs_srcdir)' BUILD_DIR='$(abs_builddir)' \
  HAVE_GLPK='$(HAVE_GLPK)' CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' MAKE='$(MAKE)';
