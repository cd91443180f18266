"""The calculation report. `model` says what is in it; `html` and `pdf` only set it on the page."""
