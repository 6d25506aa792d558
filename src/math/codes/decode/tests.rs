//! Decoding against the nearest codeword.
