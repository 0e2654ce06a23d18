"""The parts that the engines share: rings, hooks, moves, steps, and estimates of size."""
