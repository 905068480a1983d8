"""run_page.py PAGE: runs the page's console blocks in the working directory, and checks them.

A console block holds `$ command` lines, each followed by its output and messages. All commands of
a page share one shell. A command goes on after a final backslash, or through a here-document.
In the output, a line `...` matches any lines, and `...` within a line matches any text. A command
must succeed, unless its output shows an error or the next command is `echo $?`.
A fenced block of any kind that follows a line `<!-- file: NAME -->` is saved as that file.
"""

import re
import shlex
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

FENCE = re.compile(r"^(?:<!-- file: (\S+) -->\n+)?```(\w*)\n(.*?)^```$", re.M | re.S)
HERE_DOCUMENT = re.compile(r"(?<!<)<<-?\s*['\"]?(\w+)")
MARK = "\x1e"  # ends each command's output, around its exit status


@dataclass
class Step:
    line: int
    command: str
    expected: list[str] = field(default_factory=list)


def unfinished(command: str) -> bool:
    here = HERE_DOCUMENT.search(command)
    return command.endswith("\\") or bool(here and here[1] not in command.split("\n")[1:])


def parse_console(text: str, first_line: int) -> list[Step]:
    steps: list[Step] = []
    for number, line in enumerate(text.splitlines(), first_line):
        if steps and unfinished(steps[-1].command):
            steps[-1].command += "\n" + line
        elif line.startswith("$ "):
            steps.append(Step(number, line[2:]))
        elif steps:
            steps[-1].expected.append(line)
        else:
            raise SystemExit(f"line {number}: a console block starts with '$ '")
    return steps


def parse_page(text: str) -> list[Step]:
    steps = []
    for block in FENCE.finditer(text):
        name, language, body = block.groups()
        line = text.count("\n", 0, block.start(3)) + 1
        if name:
            steps.append(Step(line, f"printf %s {shlex.quote(body)} >{shlex.quote(name)}"))
        elif language == "console":
            steps += parse_console(body, line)
    return steps


def tidy(lines: list[str]) -> list[str]:
    return "\n".join(line.rstrip() for line in lines).rstrip().splitlines()


def matches(expected: list[str], output: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in tidy(expected)
    )
    actual = "".join(line + "\n" for line in tidy(output.splitlines()))
    return re.fullmatch(pattern, actual) is not None


def may_fail(step: Step, following: list[Step]) -> bool:
    shows_error = any(re.match("ghtree: |wrong: ", line) for line in step.expected[-2:])
    return shows_error or any(after.command == "echo $?" for after in following[:1])


def run(steps: list[Step]) -> list[str]:
    """Returns each step's output and exit status in turn."""
    ending = f'_status=$?; printf "{MARK}%d{MARK}" $_status; (exit $_status)'
    script = "".join(f"{step.command}\n{ending}\n" for step in steps)
    shell = subprocess.run(
        ["bash", "-c", script],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    return shell.stdout.decode(errors="replace").split(MARK)


def main(page: str) -> int:
    steps = parse_page(Path(page).read_text(encoding="utf-8"))
    parts = run(steps)
    failures = 0
    for index, step in enumerate(steps):
        if 2 * index + 1 >= len(parts):
            print(f"{page}:{step.line}: the shell ended at: {step.command}\n{parts[-1]}")
            return 1
        output, status = parts[2 * index], parts[2 * index + 1]
        status_fits = status == "0" or may_fail(step, steps[index + 1:])
        if not status_fits or not matches(step.expected, output):
            failures += 1
            print(f"{page}:{step.line}: $ {step.command}\n-- expected:", *step.expected, sep="\n")
            print(f"-- got, with exit status {status}:\n{output}")
    print(f"{page}: {len(steps) - failures} of {len(steps)} commands are as shown")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
