"""Why a sentence has no parse. `diagnosis.diagnose` is the way in."""
