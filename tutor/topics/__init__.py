"""One package per subject. `catalog` lists them."""
