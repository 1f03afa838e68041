"""The ways out of a step: correct an answer, say that it cannot be done, or close the run."""

from assistant.engine.checklist.prompts import Prompt
from assistant.tui.answers import Choice, Choices, Entry
from assistant.tui.screens.ask import AskScreen
from assistant.tui.shell import Shell


def correct_screen(app: Shell, run: int, reached: str | None = None) -> AskScreen:
    def correct(number: str) -> None:
        app.recorded(app.desk.correct(run, int(number)))
        app.pop_screen()

    answers = {answer.number: answer for answer in app.desk.state.runs[run].answers}
    choices = Choices(
        Choice(str(answer.number), answer.said, lead=f"{answer.stamp.at[11:16]}  ")
        for answer in reversed(answers.values())
    )
    choices.chosen = reached
    question = (
        "Which answer was wrong? Choose it with Down; the newest is first. It stays in the record, "
        "struck out, and you are asked again."
        if choices.choices
        else "Nothing has been answered in this checklist yet."
    )
    return AskScreen(
        "Correct an answer", question, choices, correct, verb="strike it", records=True
    )


def cannot_screen(app: Shell, step: Prompt) -> AskScreen:
    def set_aside(reason: str) -> None:
        app.recorded(app.desk.cannot(step, reason))
        app.pop_screen()
        app.pop_screen()
        app.notices.append("The checklist is set aside. It stays among the open items.")

    asked = step.barred.reason if step.barred else step.text
    answer = Entry(
        "Your reason is recorded, and the checklist is set aside until you resume it. "
        "Confirmations for the train are then asked again."
    )
    question = f"{asked}\n\nWhy can this not be done?"
    return AskScreen("Cannot do this", question, answer, set_aside, verb="record", records=True)


def close_screen(app: Shell, run: int) -> AskScreen:
    def close(reason: str) -> None:
        app.recorded(app.desk.drop(run, reason))
        app.pop_screen()

    question = f"{app.desk.state.runs[run]}\n\nWhy will this checklist not be finished?"
    answer = Entry("Whatever it opened, such as a failure or a clamp, stays open.")
    return AskScreen("Close a checklist", question, answer, close, verb="close it", records=True)
