"""Runs commands in a fresh interpreter that cannot import some packages, and prints their output.

usage: outputs.py PACKAGE... < commands.json
"""

import json
import sys
from pathlib import Path


def main():
    sys.modules.update(dict.fromkeys(sys.argv[1:]))

    import typer.testing
    from sympy.external.gmpy import GROUND_TYPES

    from tutor.cli.app import app

    command = typer.testing._get_command(app)
    typer.testing._get_command = lambda app: command  # building it takes longer than most runs
    runs = {}
    for arguments, typed in json.load(sys.stdin):
        result = typer.testing.CliRunner().invoke(app, arguments, typed, catch_exceptions=False)
        runs[" ".join(arguments)] = [result.exit_code, result.stdout, result.stderr]
    files = {str(path): path.read_text("utf-8") for path in Path("out").rglob("*.*")}
    json.dump({"ground_types": GROUND_TYPES, "runs": runs, "files": files}, sys.stdout)


if __name__ == "__main__":
    main()
