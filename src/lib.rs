//! The engine of Weave Atlas.
//!
//! A weave is a binary grid that repeats, so cycling its rows or columns gives the same cloth.
//! [`weave`] analyses and compares weaves.
//! [`catalogue`] counts, lists and numbers all those of a size.
//!
//! ```
//! use weave_atlas::weave::Pattern;
//!
//! // ■ ■ · ·      · ■ ■ ·
//! // · ■ ■ ·      · · ■ ■
//! // · · ■ ■      ■ · · ■
//! // ■ · · ■      ■ ■ · ·
//! let a: Pattern = "1100/0110/0011/1001".parse()?;
//! let b: Pattern = "0110/0011/1001/1100".parse()?;
//! assert_eq!(a.canonical_repeat(), b.canonical_repeat());
//! # Ok::<(), weave_atlas::weave::PatternError>(())
//! ```
//!
//! These two modules are the public interface.
//! The hidden ones serve the package's own programs and may change.

#![warn(missing_docs)]

#[doc(hidden)]
pub mod app;
pub mod catalogue;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod cloth;
#[doc(hidden)]
pub mod draft;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod project;
#[doc(hidden)]
pub mod render;
pub mod weave;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;
