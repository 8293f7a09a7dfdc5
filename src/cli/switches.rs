//! The flags that say what else counts as the same weave.

use clap::Args;

use crate::weave::Sameness;

#[derive(Args, Clone, Copy)]
pub struct Switches {
    /// Count a mirror image as the same
    #[arg(long)]
    mirror: bool,
    /// Count the back of the cloth as the same
    #[arg(long)]
    back: bool,
    /// Count turned cloth as the same
    #[arg(long)]
    turn: bool,
}

impl From<Switches> for Sameness {
    fn from(Switches { mirror, back, turn }: Switches) -> Self {
        Self { mirror, back, turn }
    }
}
