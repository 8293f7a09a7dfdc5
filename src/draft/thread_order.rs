//! The threads of a warp or a weft: which yarn each is, and how much room it has.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{BySet, ColourOrder, Colouring, Length, Repeating, Rgb, Yarn};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Thread {
    /// An index into [`ThreadOrder::yarns`].
    pub yarn: usize,
    pub spacing: Option<Length>,
}

/// The threads of a warp or weft. They repeat at their own length, whatever the weave's.
///
/// Threads name their yarn by number, so two yarns stay two even while they look alike.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ThreadOrder {
    /// In order of first use, so that equal orders are equal values.
    yarns: Vec<Yarn>,
    threads: Repeating<Thread>,
}

impl ThreadOrder {
    /// `None` if a thread names a yarn that is not there.
    pub fn new(yarns: &[Yarn], threads: &Repeating<Thread>) -> Option<Self> {
        let is_known = |thread: &Thread| thread.yarn < yarns.len();
        let are_known = threads.items().iter().all(is_known);
        are_known.then(|| Self::renumbered(yarns, threads))
    }

    /// From each thread's yarn and spacing. Equal yarns become one.
    pub fn from_fn(length: usize, mut thread: impl FnMut(usize) -> (Yarn, Option<Length>)) -> Self {
        let mut yarns = Vec::new();
        let mut numbers = HashMap::new();
        let threads = Repeating::from_fn(length, |index| {
            let (yarn, spacing) = thread(index);
            let yarn = *numbers.entry(yarn).or_insert_with_key(|yarn| {
                yarns.push(yarn.clone());
                yarns.len() - 1
            });
            Thread { yarn, spacing }
        });
        Self { yarns, threads }
    }

    /// Threads of which only the colours are known.
    pub fn of_colours(colours: &ColourOrder) -> Self {
        Self::from_fn(colours.length(), |index| {
            (Yarn::of(colours.get(index)), None)
        })
    }

    fn renumbered(yarns: &[Yarn], threads: &Repeating<Thread>) -> Self {
        let mut used = Vec::new();
        let mut numbers = vec![None; yarns.len()];
        let threads = threads.map(|thread| {
            let yarn = *numbers[thread.yarn].get_or_insert_with(|| {
                used.push(yarns[thread.yarn].clone());
                used.len() - 1
            });
            Thread { yarn, ..thread }
        });
        Self {
            yarns: used,
            threads,
        }
    }

    pub fn length(&self) -> usize {
        self.threads.length()
    }

    pub fn yarns(&self) -> &[Yarn] {
        &self.yarns
    }

    pub fn threads(&self) -> &Repeating<Thread> {
        &self.threads
    }

    pub fn yarn(&self, thread: usize) -> &Yarn {
        &self.yarns[self.threads.get(thread).yarn]
    }

    pub fn colour(&self, thread: usize) -> Rgb {
        self.yarn(thread).colour
    }

    pub fn spacing(&self, thread: usize) -> Option<Length> {
        self.threads.get(thread).spacing
    }

    /// The colour order, without the repeats that only the threads' sizes call for.
    pub fn colours(&self) -> ColourOrder {
        let colours = self.threads.map(|thread| self.yarns[thread.yarn].colour);
        if self.sizes().shortest().length() > 1 {
            colours.shortest()
        } else {
            colours
        }
    }

    /// Whether the colours and the sizes each come round within so many threads.
    /// The order itself may be far longer, since it holds whole repeats of both.
    pub(super) fn fits_in(&self, threads: usize) -> bool {
        self.length() <= threads
            || (self.colours().length() <= threads && self.sizes().shortest().length() <= threads)
    }

    /// All that a change of colour leaves alone.
    fn sizes(&self) -> Repeating<impl Copy + PartialEq> {
        self.threads.map(|thread| {
            let yarn = &self.yarns[thread.yarn];
            (yarn.thickness, yarn.fibre, &yarn.count, thread.spacing)
        })
    }

    /// Whether the colours say all there is to say.
    pub fn has_only_colours(&self) -> bool {
        *self == Self::of_colours(&self.colours())
    }

    /// The same threads in the shortest repeat.
    pub fn shortest(&self) -> Self {
        Self::renumbered(&self.yarns, &self.threads.shortest())
    }

    /// An order of `length` threads, each a copy of the one that `source` names.
    pub fn rearranged(&self, length: usize, source: impl Fn(usize) -> usize) -> Self {
        let threads = Repeating::from_fn(length, |index| self.threads.get(source(index)));
        Self::renumbered(&self.yarns, &threads)
    }

    /// An order of `length` threads, with the threads of `source` in turn at the given places.
    pub(super) fn overwritten(
        &self,
        length: usize,
        places: impl Iterator<Item = usize>,
        source: &Self,
    ) -> Self {
        let mut yarns = self.yarns.clone();
        let mut numbers = Vec::new();
        for yarn in &source.yarns {
            let known = self.yarns.iter().position(|own| own == yarn);
            numbers.push(known.unwrap_or(yarns.len()));
            yarns.extend(known.is_none().then(|| yarn.clone()));
        }
        let mut threads = self.threads.tiled(length).items().to_vec();
        for (index, place) in places.enumerate() {
            let thread = source.threads.get(index);
            let yarn = numbers[thread.yarn];
            threads[place] = Thread { yarn, ..thread };
        }
        Self::renumbered(&yarns, &Repeating::from_fn(length, |index| threads[index]))
    }

    /// With one yarn changed, wherever it is used.
    pub fn with_yarn(&self, number: usize, change: impl FnOnce(&mut Yarn)) -> Self {
        let mut order = self.clone();
        if let Some(yarn) = order.yarns.get_mut(number) {
            change(yarn);
        }
        order
    }

    /// With every thread given the same room, or with its room unknown.
    pub fn with_spacing(&self, spacing: Option<Length>) -> Self {
        Self {
            yarns: self.yarns.clone(),
            threads: self.threads.map(|thread| Thread { spacing, ..thread }),
        }
    }

    /// In other colours. Each thread keeps its kind of yarn and its spacing.
    pub fn coloured(&self, colours: &ColourOrder) -> Self {
        if *colours == self.colours() {
            return self.clone();
        }
        let length = self.sizes().common_length(colours.length());
        self.dyed(length, |index| colours.get(index))
    }

    /// Colours some of `shown` threads and no others among them, lengthening the order if it must.
    pub fn painted(&self, painted: &[usize], shown: usize, colour: Rgb) -> Self {
        if painted.iter().all(|&thread| self.colour(thread) == colour) {
            return self.clone();
        }
        self.dyed(shown.next_multiple_of(self.length()), |index| {
            if painted.contains(&index) {
                colour
            } else {
                self.colour(index)
            }
        })
    }

    /// With a stripe of four threads more. A solid colour first becomes a stripe as wide.
    pub fn with_stripe(&self, colour: Rgb) -> Self {
        const STRIPE: usize = 4;
        let colours = self.colours();
        let kept = colours.length().max(STRIPE);
        self.coloured(&Repeating::from_fn(kept + STRIPE, |index| {
            if index < kept {
                colours.get(index)
            } else {
                colour
            }
        }))
    }

    /// A thread that changes colour takes a yarn of its own kind in that colour, if there is one.
    fn dyed(&self, length: usize, colour: impl Fn(usize) -> Rgb) -> Self {
        let mut yarns = self.yarns.clone();
        let mut numbers: HashMap<Yarn, usize> = HashMap::new();
        for (number, yarn) in self.yarns.iter().enumerate() {
            numbers.entry(yarn.dyed(yarn.colour)).or_insert(number);
        }
        let threads = Repeating::from_fn(length, |index| {
            let thread = self.threads.get(index);
            if self.colour(index) == colour(index) {
                return thread;
            }
            let wanted = self.yarn(index).dyed(colour(index));
            let yarn = *numbers.entry(wanted).or_insert_with_key(|wanted| {
                yarns.push(wanted.clone());
                yarns.len() - 1
            });
            Thread { yarn, ..thread }
        });
        Self::renumbered(&yarns, &threads)
    }

    /// The threads that hold whole repeats both of this order and of a weave of `threads`.
    pub fn common_length(&self, threads: usize) -> usize {
        self.threads.common_length(threads)
    }
}

impl BySet<ThreadOrder> {
    pub fn of_colours(colouring: &Colouring) -> Self {
        Self::from_fn(|set| ThreadOrder::of_colours(&colouring[set]))
    }
}

impl Default for BySet<ThreadOrder> {
    fn default() -> Self {
        Self::of_colours(&Colouring::default())
    }
}
