"""Runs slang on its usual command line. The wheel has the library, but no program."""

import shlex
import sys

from pyslang.driver import Driver


def main() -> int:
    driver = Driver()
    driver.addStandardArgs()
    ready = driver.parseCommandLine(shlex.join(["slang", *sys.argv[1:]])) and driver.processOptions()
    return 0 if ready and driver.parseAllSources() and driver.runFullCompilation(quiet=True) else 1


if __name__ == "__main__":
    sys.exit(main())
