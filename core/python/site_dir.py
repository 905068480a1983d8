"""site_dir.py PREFIX: prints the directory under PREFIX/lib that this Python searches, or fails."""

import site
import sys
from pathlib import Path

prefix = Path(sys.argv[1])
for directory in map(Path, [*site.getsitepackages(), site.getusersitepackages()]):
    if prefix / "lib" in directory.parents or prefix / "lib64" in directory.parents:
        print(directory.relative_to(prefix))
        sys.exit(0)
sys.exit(1)
