// Corrections to the XTAG English grammar, release 5.46. asptag lays them over the published files,
// unless it is given --as-published. docs/xtag.md summarises them.

// The default noun is definite, unlike the 7,717 nouns that are listed. Most common nouns take the default,
// so "a dog" and "which dog" were no noun phrases.
change default N { replace @bottom.definite = - }
