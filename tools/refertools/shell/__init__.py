"""What all the tools do alike."""
