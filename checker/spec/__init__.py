"""Files in, validated specs out, each value with its place in the file."""
