//! cyclo: a small exact language for algebraic coding theory.
#![allow(dead_code, unused_imports)]

mod math;
