mod decorate;
mod decorator;
