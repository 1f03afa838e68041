"""Checks procedures before they are trusted: by reading them, and by walking every path."""
