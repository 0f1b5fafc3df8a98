"""What a build found: frozen, versioned, and saved as JSON."""
