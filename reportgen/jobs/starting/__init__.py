"""From a biologist's own files to a first spec."""
