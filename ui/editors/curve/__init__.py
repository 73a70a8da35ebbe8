"""The editor of a cost curve, and the form fields that it is made of."""
