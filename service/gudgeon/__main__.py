"""`python -m gudgeon`."""

import sys

from gudgeon.cli import main

if __name__ == "__main__":
    sys.exit(main())
