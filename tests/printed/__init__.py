"""Tools that read what lp-tutor prints, and recompute it without lp-tutor's help."""
