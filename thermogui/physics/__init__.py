"""Plain functions on SI floats and arrays, one topic a module. Temperatures are in °C."""
