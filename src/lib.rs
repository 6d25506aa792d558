//! cyclo: a small exact language for algebraic coding theory.
//!
//! A [`Session`] evaluates source text.

mod app;
mod lang;
mod math;

#[cfg(fuzzing)]
pub use app::fuzz;
#[doc(hidden)]
pub use app::main;
pub use lang::{Error, Session};
