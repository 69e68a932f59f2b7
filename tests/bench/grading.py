#!/usr/bin/env python3
"""Usage: grading.py POWERSET-CLI

Times `powerset-cli grade` on 1,000 seeded submissions for "ends in abb", beside merely parsing the
same files with Python's XML parser, and checks that each got the verdict that it was made for.
"""
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ElementTree

N_FILES = 1000
N_RUNS = 5
TARGET_SECONDS = 2
SOLUTION = [(1, 0), (1, 2), (1, 3), (1, 0)]  # Where each state goes on a and on b.


def to_jff(n_states, moves, accepting):
    lines = ['<?xml version="1.0" encoding="UTF-8" standalone="no"?><structure>',
             '<type>fa</type>', '<automaton>']
    for q in range(n_states):
        marks = '<initial/>' * (q == 0) + '<final/>' * (q in accepting)
        lines.append(f'<state id="{q}" name="q{q}">\n<x>{80 + 120 * (q % 4)}.0</x>\n'
                     f'<y>{80 + 120 * (q // 4)}.0</y>\n{marks}</state>')
    for source, symbol, target in moves:
        lines.append(f'<transition>\n<from>{source}</from>\n<to>{target}</to>\n'
                     f'<read>{symbol}</read>\n</transition>')
    return '\n'.join(lines + ['</automaton>', '</structure>'])


def make_submission(rng):
    """Returns a DFA or an NFA of 4 to 16 states, and its verdict."""
    copies = rng.randint(1, 4)
    choices = rng.choice([1, 1, 2])
    moves = [(q, symbol, SOLUTION[q % 4][a] + 4 * rng.randrange(copies))
             for q in range(4 * copies) for a, symbol in enumerate('ab') for _ in range(choices)]
    accepting = set(range(3, 4 * copies, 4))
    fate = rng.random()
    if fate < 0.03:
        return to_jff(4 * copies, moves, accepting)[:300], 'error'
    if fate < 0.4:
        moves.append((0, rng.choice(['', 'a', 'b']), 3))
    return to_jff(4 * copies, moves, accepting), 'wrong' if fate < 0.4 else 'correct'


def parse_all(paths):
    for path in paths:
        try:
            ElementTree.parse(path)
        except ElementTree.ParseError:
            pass


def median_seconds(work):
    times = []
    for _ in range(N_RUNS):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return statistics.median(times)


def main(program):
    rng = random.Random(1)
    moves = [(q, symbol, SOLUTION[q][a]) for q in range(4) for a, symbol in enumerate('ab')]
    files = [(to_jff(4, moves, {3}), None)] + [make_submission(rng) for _ in range(N_FILES)]

    with tempfile.TemporaryDirectory() as folder:
        paths = [os.path.join(folder, f'{i}.jff') for i in range(len(files))]
        for path, (text, _) in zip(paths, files):
            with open(path, 'w', encoding='utf-8') as file:
                file.write(text)

        def grade():
            return subprocess.check_output([program, 'grade', *paths], encoding='utf-8')

        verdicts = [row['verdict'] for row in csv.DictReader(grade().splitlines())]
        if verdicts != [verdict for _, verdict in files[1:]]:
            sys.exit('Some verdicts are wrong.')
        before = os.times()
        grading = median_seconds(grade)
        processor = (sum(os.times()[2:4]) - sum(before[2:4])) / N_RUNS
        parsing = median_seconds(lambda: parse_all(paths))

    print(f'{N_FILES} files graded in {grading:.2f} s (target: under {TARGET_SECONDS} s), '
          f'{grading / parsing:.1f} times as long as parsing them in Python; '
          f'{processor:.2f} s of processor time')


if __name__ == '__main__':
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
