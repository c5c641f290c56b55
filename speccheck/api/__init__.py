"""What the command line and the local page call. The public part is what the package itself exports."""
