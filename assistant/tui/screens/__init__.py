"""The screens. Each is a `Page`."""
