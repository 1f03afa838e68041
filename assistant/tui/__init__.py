"""The full-screen app: a screen a file, and the only package that imports Textual."""
