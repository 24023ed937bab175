    terms = Terms(min(terms.D, 1.0), min(terms.S, 1.0));  // as fixed-function OpenGL does
