"""YAML to a validated, frozen Spec. Every error has a file and a line."""
