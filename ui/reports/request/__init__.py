"""Page one: the request that a manager signs."""
