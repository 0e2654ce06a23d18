"""Arguments that must already be objects of one class."""


def require(given: object, kind: type, name: str) -> None:
    """Refuse anything that is not of this class, before it fails for want of an attribute."""
    if not isinstance(given, kind):
        raise TypeError(f"{name} must be a {kind.__name__}, not {type(given).__name__}")
