//! Read the literals of the Jelly golfing language, and find the shortest one for a value.
