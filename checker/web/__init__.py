"""The local web page and its API. Nothing is kept between requests."""
