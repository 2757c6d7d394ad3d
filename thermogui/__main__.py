import sys

from thermogui.cli import main

sys.exit(main())
