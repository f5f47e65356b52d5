"""The tutor as a static site. `site` writes it, and `session` answers the page under Pyodide."""
