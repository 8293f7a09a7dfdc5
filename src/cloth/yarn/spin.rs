//! Makes the picture of a yarn, fibre by fibre.
//!
//! 1. The plies wind round each other, as plain, dim cores.
//! 2. Locks of fibre wind round each ply. Where two meet, the higher shows.
//! 3. Each point is lit by the way it faces, and darkened by how deep it lies in the yarn.
//! 4. Loose fibres curl over it all, and out past its edges.

use std::f32::consts::TAU;

use oorandom::Rand32;

use super::{
    Character,
    texture::{LENGTH, TEXELS_A_RADIUS, Texel, WIDTH},
};
use crate::cloth::numbers::{Noise, larger, ramp, smaller};

const LOCKS: usize = 900;

/// Lengths are in radii of the yarn, with 0 on its axis.
#[derive(Clone, Copy, Default)]
struct Point {
    cover: f32,
    height: f32,
    /// How far to the right its ply faces here, from -1 to 1.
    facing: f32,
    tone: f32,
    gloss: f32,
}

/// A cut through a ply or a lock.
struct Section {
    across: f32,
    radius: f32,
    /// What its middle is like.
    middle: Point,
    /// How much further its edges face outwards than its middle.
    roundness: f32,
}

struct Spinner<'a> {
    character: &'a Character,
    points: Vec<Point>,
    random: Rand32,
}

pub fn spin(character: &Character) -> Vec<Texel> {
    let mut spinner = Spinner {
        character,
        points: vec![Point::default(); WIDTH * LENGTH],
        random: Rand32::new(1),
    };
    let plies: Vec<_> = (0..character.plies).map(|ply| spinner.core(ply)).collect();
    for ply in plies.iter().cycle().take(LOCKS) {
        spinner.lock(ply);
    }
    let mut texels: Vec<Texel> = spinner.points.iter().enumerate().map(lit).collect();
    for _ in 0..character.fuzz {
        spinner.loose_fibre(&mut texels);
    }
    texels
}

impl Spinner<'_> {
    fn between(&mut self, least: f32, most: f32) -> f32 {
        least + (most - least) * self.random.rand_float()
    }

    fn ply_radius(&self) -> f32 {
        1.03 - 0.8 * self.character.ply_offset
    }

    /// Draws a ply's core, and gives its way: how far across and how high it is in each row.
    fn core(&mut self, ply: usize) -> Vec<[f32; 2]> {
        let character = self.character;
        let way = |row: usize| {
            let share = row as f32 / LENGTH as f32;
            let uneven = 0.05 * (TAU * share).sin() + 0.025 * (3.0 * TAU * share).cos();
            let turns = character.turns * share + uneven + ply as f32 / character.plies as f32;
            <[f32; 2]>::from((TAU * turns).sin_cos()).map(|it| it * character.ply_offset)
        };
        let way: Vec<[f32; 2]> = (0..LENGTH).map(way).collect();
        for (row, &[across, height]) in way.iter().enumerate() {
            let section = Section {
                across,
                radius: 0.9 * self.ply_radius(),
                middle: Point {
                    height,
                    tone: 0.72,
                    ..Point::default()
                },
                roundness: 1.0,
            };
            self.draw(row, &section);
        }
        way
    }

    /// It rises out of its ply, runs round it for a while, and sinks in again.
    fn lock(&mut self, ply: &[[f32; 2]]) {
        let character = self.character;
        let first = self.random.rand_range(0..LENGTH as u32) as usize;
        let length = self.between(70.0, 190.0);
        let radius = 0.022 + 0.085 * self.between(0.0, 1.0).powi(3);
        let orbit = self.ply_radius() * (1.0 + character.disorder * self.between(-0.1, 0.1));
        let twist = character.fibre_twist + character.disorder * self.between(-0.7, 0.7);
        let twist = (1.0 + twist) * TAU * character.turns / LENGTH as f32;
        let angle = self.between(-2.2, 2.2);
        let tone = 1.0 + character.streaks * self.between(-1.0, 1.0);
        let gloss = 0.25 + 2.2 * self.between(0.0, 1.0).powi(2);
        let waves = Noise::new(self.random.rand_u32());
        for step in 0..length as usize {
            let row = (first + step) % LENGTH;
            let from_middle = step as f32 - length / 2.0;
            let wave = 0.12 * character.disorder * waves.curve(step as f32 / 17.0);
            let (sine, cosine) = (angle + twist * from_middle + wave).sin_cos();
            if cosine < -0.3 {
                continue;
            }
            let orbit = orbit - radius - 0.14 * (2.0 * from_middle / length).powi(4);
            let section = Section {
                across: ply[row][0] + orbit * sine,
                radius,
                middle: Point {
                    cover: 0.0,
                    height: ply[row][1] + orbit * cosine,
                    facing: sine,
                    tone,
                    gloss,
                },
                roundness: 0.45,
            };
            self.draw(row, &section);
        }
    }

    fn draw(&mut self, row: usize, section: &Section) {
        let middle = column_at(section.across);
        let radius = section.radius * TEXELS_A_RADIUS;
        let columns = (middle - radius) as usize..(middle + radius + 2.0) as usize;
        for column in columns {
            let offset = column as f32 - middle;
            let cover = (radius + 0.5 - offset.abs()).clamp(0.0, 1.0);
            let side = (offset / radius).clamp(-1.0, 1.0);
            let bulge = (1.0 - side * side).sqrt();
            let height = section.middle.height + section.radius * bulge;
            let point = &mut self.points[row * WIDTH + column];
            let total = point.cover + cover * (1.0 - point.cover);
            if total == 0.0 {
                continue;
            }
            let shown = if height > point.height {
                cover / total
            } else {
                1.0 - point.cover / total
            };
            let blend = |old: f32, new: f32| old + (new - old) * shown;
            let facing = section.middle.facing + section.roundness * side;
            *point = Point {
                cover: total,
                height: blend(point.height, height),
                facing: blend(point.facing, facing),
                tone: blend(point.tone, section.middle.tone * (0.8 + 0.25 * bulge)),
                gloss: blend(point.gloss, section.middle.gloss * bulge),
            };
        }
    }

    fn loose_fibre(&mut self, texels: &mut [Texel]) {
        let mut x = column_at(self.between(-1.7, 1.7).sin());
        let mut y = self.between(1.0, 2.0) * LENGTH as f32;
        let mut heading = self.between(-0.6, 1.1);
        let mut curl = self.between(-0.03, 0.03);
        let tone = self.between(0.8, 1.4);
        let length = self.between(20.0, 75.0);
        for step in 0..length as usize {
            curl = 0.93 * curl + self.between(-0.02, 0.02);
            heading += curl;
            x += heading.sin();
            y += heading.cos();
            let from_axis = (x - column_at(0.0)).abs() / TEXELS_A_RADIUS;
            if from_axis > 1.5 {
                return;
            }
            let from_tip = smaller(step as f32, length - step as f32);
            let strength = 0.65 * ramp(0.0, 8.0, from_tip) * ramp(1.5, 1.2, from_axis);
            for (column, share) in [(x as usize, 1.0 - x.fract()), (x as usize + 1, x.fract())] {
                let texel = &mut texels[y as usize % LENGTH * WIDTH + column];
                let fibre = Texel::new([1.0, larger(texel.to_array()[1], 0.3), tone, 2.0]);
                *texel += (fibre - *texel) * (strength * share);
            }
        }
    }
}

fn column_at(across: f32) -> f32 {
    across * TEXELS_A_RADIUS + (WIDTH - 1) as f32 / 2.0
}

/// The light comes from the left.
fn lit((index, point): (usize, &Point)) -> Texel {
    let across = ((index % WIDTH) as f32 - column_at(0.0)) / TEXELS_A_RADIUS;
    let facing = (0.55 * point.facing + 0.45 * across).clamp(-1.0, 1.0);
    let upwards = (1.0 - facing * facing).sqrt();
    let light = 0.54 + 0.56 * upwards - 0.2 * facing;
    let sunk = 1.0 - across.hypot(larger(point.height, 0.0));
    let openness = 1.0 - 0.5 * ramp(-0.05, 0.26, sunk);
    let matt = point.tone * light * openness;
    let gloss = point.gloss * openness * ramp(0.9, 0.0, (facing + 0.2).abs());
    let cover = point.cover;
    Texel::new([
        cover,
        larger(point.height, 0.0),
        matt * cover,
        gloss * cover,
    ])
}
