#!/usr/bin/env python3
"""Time powerset-cli beside foma and OpenFst, and print the figures as Markdown.

Each program reads an automaton from a text file and writes its minimal DFA to
another. Our result must have as many states as both peers' and be equivalent
to OpenFst's, or the exit status is 1. Needs the packages foma and libfst-tools.
"""

import argparse
import os
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
TOOLS = ["foma", "fstcompile", "fstequivalent"]

WORKLOADS = [
    "nth-last-20",
    "thompson-18",
    "random-128",
    "words-5000",
    "dfa-1000000",
    "chain-832040",
]

# In each series the largest output is at least ten times the smallest.
SERIES = [
    ["nth-last-17", "nth-last-19", "nth-last-21"],
    ["words-2000", "words-7000", "words-24000"],
    ["dfa-200000", "dfa-600000", "dfa-2000000"],
    ["chain-196418", "chain-832040", "chain-2178309"],
]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def is_deterministic(workload):
    return workload.startswith(("dfa-", "chain-"))


def powerset_command(cli):
    return [cli, "minimize", "in.att", "--partial", "-o", "powerset.att"]


def foma_command(workload):
    steps = ["set att-epsilon 0", "read att in.att"]
    if not is_deterministic(workload):
        steps.append("determinize net")
    steps += ["minimize net", "write att foma.att"]
    return ["foma", *(word for step in steps for word in ("-e", step)), "-s"]


def openfst_command(workload):
    steps = ["fstcompile in.att"]
    if workload.startswith("thompson-"):
        steps.append("fstrmepsilon")
    if not is_deterministic(workload):
        steps.append("fstdeterminize")
    steps += ["fstminimize", "fstprint > openfst.att"]
    return ["bash", "-o", "pipefail", "-c", " | ".join(steps)]


def generate(workload):
    """Write in.att, in another process: a child's peak memory starts at its parent's."""
    print(f"{workload}…", file=sys.stderr)
    with open("in.att", "wb") as file:
        command = [sys.executable, HERE / "workloads.py", workload, "--format", "att"]
        subprocess.run(command, stdout=file, check=True)


def run_once(command, output, cpu_time):
    Path(output).unlink(missing_ok=True)
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    pid = os.posix_spawnp(command[0], command, os.environ, file_actions=quiet)
    _, status, usage = os.wait4(pid, 0)
    elapsed = time.perf_counter() - start
    if status != 0:
        sys.exit(f"{shlex.join(command)} failed")
    seconds = usage.ru_utime + usage.ru_stime if cpu_time else elapsed
    return Cost(seconds, usage.ru_maxrss / 1024)


def summarize(costs):
    return Cost(
        statistics.median(cost.seconds for cost in costs),
        max(cost.megabytes for cost in costs),
    )


def compile_result(name):
    """Compile NAME.att to NAME.fst, and return its numbers of states and moves."""
    subprocess.run(["fstcompile", f"{name}.att", f"{name}.fst"], check=True)
    info = subprocess.check_output(["fstinfo", f"{name}.fst"], text=True)
    return tuple(int(re.search(rf"# of {key} +(\d+)", info)[1]) for key in ("states", "arcs"))


def check_results(workload):
    """Return the number of states in the minimal DFA."""
    sizes = {name: compile_result(name) for name in ("powerset", "foma", "openfst")}
    if len(set(sizes.values())) != 1:
        sys.exit(f"{workload}: the sizes differ: {sizes}")
    if subprocess.run(["fstequivalent", "powerset.fst", "openfst.fst"]).returncode != 0:
        sys.exit(f"{workload}: the result is not equivalent to OpenFst's")
    return sizes["powerset"][0]


def print_row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def print_header(*titles):
    print_row(*titles)
    print("|---|" + "--:|" * (len(titles) - 1))


def compare(options):
    print_header(
        "Workload", "Minimal states", "Powerset, s", "foma, s", "OpenFst, s",
        "Times as fast as foma", "Powerset, MiB", "foma, MiB", "OpenFst, MiB",
    )
    ratios = []
    for workload in options.workloads or WORKLOADS:
        generate(workload)
        # The two take turns, so that a change in the machine's load falls on both.
        pairs = [
            (
                run_once(powerset_command(options.cli), "powerset.att", options.cpu_time),
                run_once(foma_command(workload), "foma.att", options.cpu_time),
            )
            for _ in range(options.runs)
        ]
        ours, foma = (summarize(costs) for costs in zip(*pairs))
        openfst = run_once(openfst_command(workload), "openfst.att", options.cpu_time)
        ratios.append(foma.seconds / ours.seconds)
        print_row(
            workload, f"{check_results(workload):,}",
            f"{ours.seconds:.3f}", f"{foma.seconds:.2f}", f"{openfst.seconds:.1f}",
            f"{ratios[-1]:.1f}", *(f"{cost.megabytes:.0f}" for cost in (ours, foma, openfst)),
        )
    print_row("Geometric mean", *[""] * 4, f"{statistics.geometric_mean(ratios):.1f}", *[""] * 3)


def scale(options):
    print_header("Workload", "Transitions written", "Seconds", "ns a transition", "MiB")
    command = powerset_command(options.cli)
    for workload in (workload for series in SERIES for workload in series):
        generate(workload)
        cost = summarize(
            [run_once(command, "powerset.att", options.cpu_time) for _ in range(options.runs)]
        )
        with open("powerset.att", "rb") as result:
            moves = sum(b"\t" in line for line in result)
        print_row(
            workload, f"{moves:,}", f"{cost.seconds:.3f}",
            f"{cost.seconds / moves * 1e9:.0f}", f"{cost.megabytes:.0f}",
        )


def describe_method(options):
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    clock = "Processor" if options.cpu_time else "Elapsed"
    print(
        f"{clock} time of the whole process, the median of {options.runs} runs (OpenFst: one run),"
        f"\non {os.cpu_count()} cores of {model[1] if model else os.uname().machine}.\n"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=os.path.abspath, help="powerset-cli, from a release build")
    parser.add_argument("workloads", nargs="*", help="names as workloads.py takes them")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--cpu-time", action="store_true", help="for a machine that is busy")
    parser.add_argument("--only", choices=["peers", "scaling"], help="print one table")
    options = parser.parse_intermixed_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    if options.only != "scaling" and not all(map(shutil.which, TOOLS)):
        parser.error("install the packages foma and libfst-tools")

    with tempfile.TemporaryDirectory(prefix="powerset-bench-") as folder:
        os.chdir(folder)
        describe_method(options)
        if options.only != "scaling":
            compare(options)
        if options.only is None:
            print()
        if options.only != "peers":
            scale(options)


if __name__ == "__main__":
    main()
