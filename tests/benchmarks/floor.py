"""The least that a Textual app can be: what the others are measured against."""

from textual.app import App
from textual.widgets import Static


class Floor(App):
    def compose(self):
        yield Static("The floor is ready")

    def on_key(self, event):
        self.query_one(Static).update(f"Pressed {event.key}")


Floor().run()
