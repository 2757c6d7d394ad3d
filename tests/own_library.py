"""Fills the user's library for a test."""

from thermogui.library import catalogue, own


def store(entries):
    """Add or replace entries of one kind by key."""
    added = list(entries)
    there = own.load(type(added[0])) if added else {}
    own.apply(own.Change(added=added, removed=[there[each.key] for each in added if each.key in there]))


def add(entry):
    """Under a free key, which is returned."""
    store([new := catalogue.as_new(entry)])
    return new.key
