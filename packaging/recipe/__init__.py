"""Builds or fetches the libraries of the downloads. See docs/building.md."""
