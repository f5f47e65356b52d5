"""The one simplex: tableau, pivot rules, and the primal and dual iterations."""
