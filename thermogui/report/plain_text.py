"""Users' text on its way into a spreadsheet."""


def as_text(text: str) -> str:
    """Text that a spreadsheet will not run when it is pasted or read from CSV."""
    text = " ".join(text.split())
    return f"'{text}" if text.startswith(("=", "+", "-", "@", '"')) else text
