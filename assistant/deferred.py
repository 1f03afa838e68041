"""The modules that the first screen does not need, and the means of putting off their import.

Code imports them plainly, as `from package import module`. In the running program that name is a
stand-in, which imports the module when it is first used.
"""

from importlib import import_module
from types import ModuleType

DEFERRED = {
    "db": ("migrate",),
    "procedures.models": ("sheet",),
    "assistant.engine": ("apply", "events", "folding", "summaries"),
    "assistant.engine.checklist": (
        "asking_again",
        "changes",
        "commands",
        "corrections",
        "job_card",
        "program",
        "prompts",
        "read_ahead",
        "settling",
        "upgrade",
    ),
    "assistant.engine.railway": ("yard",),
    "assistant.checking": ("explore", "proofread"),
    "assistant.papers": ("letters", "pdf", "typst_job"),
    "assistant.desk": (
        "adoption",
        "edits",
        "failure_numbers",
        "in_force",
        "issued",
        "losses",
        "outbox",
        "print_jobs",
        "sample_week",
    ),
    "assistant.tui": ("launch",),
    "assistant.tui.screens.setup": ("starting",),
    "assistant.tui.screens": (
        *("checklist", "corrections", "find", "first_setup", "handover", "item", "papers"),
        *("queries", "reader", "registers", "review", "run", "sample_week", "sign_on"),
        *("review_sheet", "station", "welcome", "yard"),
    ),
    "assistant.tui.widgets": ("board", "marks", "sketch", "window"),
}


class _StandIn(ModuleType):
    """Not `importlib.util.LazyLoader`, which Python 3.11 does not make safe for threads."""

    def __getattr__(self, name: str) -> object:
        module = import_module(self.__name__)
        vars(self).update(vars(module))
        return getattr(module, name)


def defer_imports() -> None:
    for name, modules in DEFERRED.items():
        package = vars(import_module(name))
        for module in modules:
            package.setdefault(module, _StandIn(f"{name}.{module}"))


def load(module: ModuleType) -> None:
    """Import it now, ahead of its first use."""
    import_module(module.__name__)
