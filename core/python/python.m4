# Where the Python module goes: a directory under the prefix that Python searches by itself if there
# is one, or else a fixed one, for PYTHONPATH. Neither building nor installing needs Python.
AC_ARG_VAR([PYTHON], [the Python that the module is installed for])
AC_PATH_PROG([PYTHON], [python3], [:])
AC_ARG_VAR([pythondir], [the directory for the Python module])
AC_MSG_CHECKING([where the Python module goes])
AS_IF([test -z "$pythondir"], [
  ght_prefix=$prefix
  test "$ght_prefix" != NONE || ght_prefix=$ac_default_prefix
  for ght_python in "$PYTHON" "$ght_prefix/bin/python3" /usr/bin/python3; do
    ght_site=`"$ght_python" "$srcdir/core/python/site_dir.py" "$ght_prefix" 2>/dev/null` && break
  done
  pythondir='${prefix}/'${ght_site:-lib/python3/site-packages}])
AC_MSG_RESULT([$pythondir])
