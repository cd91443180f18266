"""What `make generate` and `make baseline` run."""
