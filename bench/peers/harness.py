"""Runs limitload and its peers as processes, and prints what was measured."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
GIB = 2**30


@dataclass
class Run:
    """A finished process."""

    code: int
    seconds: float
    peak_bytes: int
    output: str
    errors: str

    def records(self):
        """Returns the lines of JSON that a driver printed."""
        return [json.loads(line) for line in self.output.splitlines() if line.startswith("{")]

    def checked(self):
        if self.code != 0:
            raise Failed(f"exit {self.code} after {self.seconds:.1f} s: {self.errors.strip()[-400:]}")
        return self


class Failed(Exception):
    """A program that a section needs did not finish."""


def run(command, **variables):
    """Runs a command with some variables set, or unset where the value is None."""
    environment = {name: value for name, value in {**os.environ, **variables}.items() if value is not None}
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=output, stderr=errors, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        return Run(process.returncode, seconds, 1024 * usage.ru_maxrss, output.read(), errors.read())


def limitload(*arguments, options=""):
    return run([ROOT / "limitload", *arguments], LIMITLOAD_OPTS=options).checked()


def jdk(tool):
    """Returns a tool of the JDK that the launcher uses."""
    home = os.environ.get("JAVA_HOME")
    return Path(home, "bin", tool) if home else tool


def java_driver(name, folder):
    """Compiles a driver against the built jars. Returns a function that runs it, and returns what it printed."""
    path = ["-cp", f"{ROOT}/app/target/limitload/lib/*:{folder}"]
    run([jdk("javac"), *path, "-d", folder, HERE / f"{name}.java"]).checked()
    options = ["-XX:+UseSerialGC", "-XX:MaxRAMPercentage=85", "--add-modules=jdk.incubator.vector"]
    return lambda *arguments: run([jdk("java"), *options, *path, name, *arguments]).checked().records()


def install(*packages):
    """Installs those of the Debian packages that are missing."""
    if not shutil.which("dpkg-query"):
        raise Failed(f"the peers come from Debian's packages {' '.join(packages)}, and this system has no dpkg")
    status = ["dpkg-query", "-W", "-f=${db:Status-Status}"]
    missing = [name for name in packages if run([*status, name]).output != "installed"]
    if missing:
        apt = ([] if os.geteuid() == 0 else ["sudo"]) + ["apt-get", "-q", "-y"]
        for step in (["update"], ["install", "--no-install-recommends", *missing]):
            if subprocess.run(apt + step, stdout=sys.stderr, check=False).returncode != 0:
                raise Failed(f"could not install {' '.join(missing)}")


def in_turn(repeats, *contestants):
    """Calls the contestants in turn, so that a drift of the machine meets all alike. Returns each one's results."""
    return list(zip(*([contestant() for contestant in contestants] for _ in range(repeats))))


def median(results, measure):
    return statistics.median(measure(result) for result in results)


class Report:
    """Prints figures, and counts the targets that they miss."""

    def __init__(self):
        self.missed = 0

    def figure(self, name, text):
        print(f"  {name:<46} {text}", flush=True)

    def target(self, name, text, holds, wanted):
        self.missed += not holds
        self.figure(name, f"{text!s:<14} {'holds' if holds else 'MISSED'}: {wanted}")

    def at_least(self, name, value, limit):
        self.target(name, f"{value:.3g}", value >= limit, f"at least {limit:g}")

    def at_most(self, name, value, limit, unit=""):
        self.target(name, f"{value:.3g}{unit}", value <= limit, f"at most {limit:g}{unit}")
