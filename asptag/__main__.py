import sys

from asptag.cli import main

sys.exit(main())
