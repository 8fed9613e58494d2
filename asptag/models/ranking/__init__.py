"""The learned ranking of a written grammar's derivations: the preference `likely`."""
