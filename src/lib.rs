pub mod catalogue;
pub mod weave;
