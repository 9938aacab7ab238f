//! The released items of the library crates, each used with its full signature: every function,
//! field, variant, constant and trait. Each list was made from its release's rustdoc JSON. If this
//! does not compile, a program written against that release does not either.

#![allow(clippy::all, unused_imports)]

#[rustfmt::skip]
mod release_9826061;
#[rustfmt::skip]
mod release_a09184b;
