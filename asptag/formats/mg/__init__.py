"""XMG's metagrammars: reading `.mg` files, running their classes, and writing out the models as entries."""
