"""A look at the first pass, for `asptag select`: what each stage leaves, and the papers' figures."""
