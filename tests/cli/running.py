"""Runs the command line in this process, and holds a conversation with `walk --json`."""

import json
import subprocess
import sys

from click.testing import CliRunner

from assistant.cli.group import cli

COMMAND = [sys.executable, "-m", "assistant"]


def run(*arguments, typed=""):
    return CliRunner().invoke(cli, [str(argument) for argument in arguments], input=typed)


def objects(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def good_news(step, answers):
    """What a script that knows only the documented protocol would answer."""
    return answers.get(step["asks"]) or step.get("example") or step["choices"][0]


def converse(arguments, answers, command=COMMAND, until=None, **popen):
    """Answers a real process until it ends, or asks `until`. Returns all that it said."""
    said = []
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([*command, *map(str, arguments), "--json"], **pipes, **popen) as process:
        for line in process.stdout:
            said.append(message := json.loads(line))
            if message["type"] == "step":
                if message["asks"] == until or len(said) > 500:
                    process.kill()
                    break
                print(good_news(message, answers), file=process.stdin, flush=True)
    return said
