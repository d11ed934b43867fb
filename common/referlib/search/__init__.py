"""Finding records. One rule decides what matches; scans, tables and indexes only propose candidates."""
