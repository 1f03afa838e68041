"""The full-screen app: a screen a file, and the only package that imports Textual."""

import gc

from assistant.desk.home import Home


def run_app(home: Home) -> None:
    gc.disable()  # A launch leaves little garbage. Warming up turns it on again.
    from assistant.tui.app import StationApp

    app = StationApp(home)
    try:
        app.run()
    finally:
        app.close_desk()
    if app.return_code:
        raise SystemExit(app.return_code)
