"""The screens that set a station up, and that edit it later."""
