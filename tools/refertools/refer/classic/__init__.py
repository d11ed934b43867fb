"""Labels, marks and the macro interface, as GNU refer has them."""
