"""Nothing at run time needs POSIX. `make lint` adds mypy's fuller list, with --platform win32."""

import ast
import re

import pytest

MODULES = "curses|fcntl|grp|posix|pty|pwd|readline|resource|syslog|termios|tty"
OS = (
    r"f?chown|fchmod|fdatasync|fork\w*|get(e?[gu]id|pgid|loadavg)|killpg|lockf|mkfifo|nice|"
    r"set(e?[gu]id|[ps]g?id)|statvfs|sync|uname|wait[34]?|O_(CLOEXEC|DIRECTORY|NOFOLLOW|NONBLOCK)"
)
SIGNAL = r"alarm|pause|setitimer|SIG(ALRM|CHLD|CONT|HUP|KILL|PIPE|QUIT|STOP|TSTP|USR\d|WINCH)"
NAMES = re.compile(
    rf"({MODULES})(\..*)?|os\.({OS})|signal\.({SIGNAL})|socket\.AF_UNIX|time\.tzset|preexec_fn"
)
TEXTS = re.compile(r"^/(dev|etc|proc|tmp|usr|var)\b|%-[dHIjmMS]")


def posix_only(node):
    """Each use, apart from those in the `else` of a test for Windows."""
    match node:
        case ast.If(test=test, body=body) if ast.unparse(test) == "sys.platform == 'win32'":
            return [use for each in body for use in posix_only(each)]
        case ast.Import(names=names):
            used = [alias.name for alias in names]
        case ast.ImportFrom(module=module, names=names):
            used = [f"{module}.{alias.name}" for alias in names]
        case ast.Attribute(value=ast.Name(id="os" | "signal" | "socket" | "time")):
            used = [ast.unparse(node)]
        case ast.keyword(arg="preexec_fn"):
            used = [node.arg]
        case ast.Constant(value=str(text)):
            return [text] if TEXTS.search(text) else []
        case _:
            used = []
    within = (use for child in ast.iter_child_nodes(node) for use in posix_only(child))
    return [*filter(NAMES.fullmatch, used), *within]


@pytest.mark.parametrize("package", ["assistant", "db", "procedures"])
def test_nothing_needs_posix(package, pytestconfig):
    files = (pytestconfig.rootpath / package).rglob("*.py")
    uses = {file: posix_only(ast.parse(file.read_bytes())) for file in files}
    assert uses
    assert {file: found for file, found in uses.items() if found} == {}


@pytest.mark.parametrize(
    "source",
    [
        "import fcntl",
        "from os import getuid",
        "if sys.platform == 'win32': signal.SIGKILL",
        "Popen(command, preexec_fn=detach)",
        "Path('/tmp/form.pdf')",
        "f'{day:%-d}'",
    ],
)
def test_a_use_would_be_seen(source):
    assert len(posix_only(ast.parse(source))) == 1
