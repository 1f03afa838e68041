"""Runs the app on the terminal."""

from assistant.desk.home import Home
from assistant.tui.app import StationApp


def run_app(home: Home) -> None:
    app = StationApp(home)
    try:
        app.run()
    finally:
        app.close_desk()
    if app.return_code:
        raise SystemExit(app.return_code)
