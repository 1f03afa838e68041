"""Reads YAML files into the models, with each error placed at its line."""
