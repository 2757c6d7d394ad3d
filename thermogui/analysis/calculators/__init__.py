"""One module for each calculator: it fills a Work with results, working, plots and a scene."""
