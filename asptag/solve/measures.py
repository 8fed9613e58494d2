"""The old name of preferences.py."""

from asptag.solve import preferences as _preferences

preferences = _preferences.preferences
KINYON = preferences(_preferences.KINYON)
