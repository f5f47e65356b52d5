"""One package per topic. `library.catalog` lists them."""
