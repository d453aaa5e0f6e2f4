//! Reads and writes sample files.
