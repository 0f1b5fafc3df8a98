"""One module per file layout. Importing a module registers its layouts."""

from reportgen.data.layouts import catch_escapement, psc_detailed, tidy

__all__ = ["catch_escapement", "psc_detailed", "tidy"]
