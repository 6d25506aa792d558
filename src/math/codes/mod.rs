//! Linear codes, and the structure that some of them have.

pub(crate) mod classics;
mod code;
mod constacyclic;
mod decode;
mod display;
mod duality;
pub(crate) mod families;
mod module;
pub(crate) mod quasi_twisted;
mod structure;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;

pub(crate) use code::Code;
pub(crate) use constacyclic::Constacyclic;
pub(crate) use families::Family;
pub(crate) use module::Module;
