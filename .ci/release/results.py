"""Records what command lines do, and compares a release's results with those of today's code.

  results.py record JAR FOLDER COMMANDS...    runs the lines in FOLDER, and prints their results
  results.py commands RELEASED TODAY          compares two files that `record` printed
  results.py output RELEASED TODAY            compares two outputs of a program, line by line
"""

import json
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from itertools import zip_longest
from pathlib import Path

MISSING = "(missing)"


@dataclass(frozen=True)
class Result:
    line: str
    promised_status: int
    status: int
    out: str
    err: str


def lines_of(text: str) -> list[str]:
    """Splits at line feeds alone, because a JSON string may hold Unicode's other line ends."""
    return [line for line in text.split("\n") if line]


def read(file: str) -> list[str]:
    return lines_of(Path(file).read_text(encoding="utf-8"))


def run(entry: str, jar: str, folder: str) -> Result:
    status, line = entry.split(maxsplit=1)
    java = f"java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar {shlex.quote(jar)}"
    done = subprocess.run(f'convex() {{ {java} "$@"; }}; convex {line}', shell=True, cwd=folder,
                          input="", capture_output=True, encoding="utf-8", errors="replace",
                          timeout=120, check=False)
    return Result(line, int(status), done.returncode, done.stdout, done.stderr)


def record(jar: str, folder: str, files: list[str]) -> None:
    entries = [line for file in files for line in read(file) if not line.startswith("#")]
    with ThreadPoolExecutor(2) as pool:
        for result in pool.map(lambda entry: run(entry, jar, folder), entries):
            print(json.dumps(asdict(result)))


def types(value: object) -> object:
    """Keeps the fields of objects and the types of all else. An array counts as its first item."""
    if isinstance(value, dict):
        return {name: types(part) for name, part in value.items()}
    if isinstance(value, list):
        return [types(part) for part in value[:1]]
    return type(value).__name__


def promised(value: object, engine_is_forced: bool, key: str = "") -> object:
    """Reduces JSON to what a release promises, which leaves out wording, routes and ties."""
    if key in ("u", "v", "w", "factorisations") and isinstance(value, list):
        return f"{len(value)} long, of {types(value)}"
    if key in ("lines", "pump") and isinstance(value, dict):
        return {name: type(part).__name__ for name, part in value.items()}
    if key in ("route", "warnings"):
        return types(value)
    if key == "error" and isinstance(value, str):
        return value.partition(": ")[0] + ": (a cause)"
    if key == "engine" and not engine_is_forced:
        return "(an engine)" if value in ("graph", "packed") else value
    if isinstance(value, dict):
        fields = {name: promised(part, engine_is_forced, name) for name, part in value.items()}
        if value.get("complete") is False and isinstance(value.get("clashes"), list):
            # Another release may keep other clashes when it cuts the list short.
            fields["clashes"] = [types(clash) for clash in value["clashes"]]
        return fields
    if isinstance(value, list):
        return [promised(part, engine_is_forced) for part in value]
    return value


def differences(old: object, new: object, path: str) -> Iterator[str]:
    """Names each value that was lost or changed. New fields are allowed."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name, part in old.items():
            yield from differences(part, new.get(name, MISSING), f"{path}.{name}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, (before, after) in enumerate(zip(old, new)):
            yield from differences(before, after, f"{path}[{index}]")
    elif type(old) is not type(new) or old != new:
        yield f"{path} was {old!r}, and is {new!r}"


def json_differences(old: str, new: str, engine_is_forced: bool) -> Iterator[str]:
    try:
        before, after = ([promised(json.loads(line), engine_is_forced) for line in lines_of(text)]
                         for text in (old, new))
    except json.JSONDecodeError as error:
        yield f"this is not JSON: {error.doc}"
    else:
        yield from differences(before, after, "JSON")


def result_faults(old: Result, new: Result) -> Iterator[str]:
    for name, result in (("the release", old), ("today's code", new)):
        if result.status != result.promised_status:
            yield (f"{name} exits with {result.status}, not {result.promised_status}: "
                   f"{result.err.strip()}")
    if "--json" in old.line:
        forced = "--engine graph" in old.line or "--engine packed" in old.line
        yield from json_differences(old.out, new.out, forced)
    elif bool(old.out) != bool(new.out):
        yield "only one of them writes to standard output"


def command_faults(released: str, today: str) -> Iterator[str]:
    olds, news = ([Result(**json.loads(line)) for line in read(file)] for file in (released, today))
    by_line = {new.line: new for new in news}
    for old in olds:
        for fault in result_faults(old, by_line[old.line]):
            yield f"convex {old.line}\n  {fault}"


def output_faults(released: str, today: str) -> Iterator[str]:
    """A line that opens with a brace is held to what JSON promises, and any other to its text."""
    pairs = zip_longest(read(released), read(today), fillvalue=MISSING)
    for number, (old, new) in enumerate(pairs, start=1):
        if old.startswith("{"):
            yield from (f"line {number}: {fault}" for fault in json_differences(old, new, False))
        elif old != new:
            yield f"line {number} was {old}\n  and is {new}"


def main(action: str, first: str, second: str, *files: str) -> int:
    if action == "record":
        record(first, second, list(files))
        return 0
    faults = list({"commands": command_faults, "output": output_faults}[action](first, second))
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
