"""Tree descriptions and their models. The classes of `.mg` and of `.tag` files both lead here."""
