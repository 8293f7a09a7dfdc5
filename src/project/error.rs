//! Why an entry is refused, and its wording.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum InputError {
    #[error("this is empty: type a number")]
    Empty,
    #[error("this cannot be negative")]
    Negative,
    #[error("this is not a number such as 12, 12.5 or 12 1/2")]
    NotANumber,
    #[error("this must be a whole number")]
    NotWhole,
    #[error("“{0}” is not a unit that fits here")]
    Unit(String),
    #[error("this must be from {least} to {most}")]
    Range { least: String, most: String },
    #[error("that width takes more than 20,000 ends at this sett")]
    TooManyEnds,
    #[error("type the yarn as on its label, such as 8/2 cotton, Nm 28/2, 74 tex or 400 m/100 g")]
    NoYarn,
    #[error("a count means another size in each fibre: add cotton, linen, wool, silk or Nm")]
    NoFibre,
    #[error("no yarn is that thick or that fine: check the number and its unit")]
    NoSuchYarn,
}
