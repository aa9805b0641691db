//! Loads wall after wall: each time the first of those that wait for nothing.

use super::pending::{Cuboid, Needs, Pending};
use super::walls::{Wall, walls};
use crate::model::*;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// To make one step of several walls, a loader will reach across one part in this many of the
/// container's width or height, which is 60 cm in a shipping container.
const EASY_REACH: Length = 4;

/// The boxes are listed as they would best go in. A wall goes by the number of its first box.
pub struct Dock<'a> {
    boxes: &'a [Placement],
    /// No lane gets further ahead of the others than this, only to save a step.
    bay: Length,
    needs: Needs,
    pending: Pending,
    walls: Vec<Wall>,
    wall_of: Vec<usize>,
    queue: BinaryHeap<Reverse<usize>>,
    /// By wall, the box that it waits for; by box, the walls that wait for it.
    awaited: Vec<Option<usize>>,
    waiting: Vec<Vec<usize>>,
    listed: Vec<usize>,
}

impl<'a> Dock<'a> {
    pub fn new(boxes: &'a [Placement], size: Size, needs: Needs) -> Self {
        let count = boxes.len();
        let mut dock = Self {
            boxes,
            bay: size[Y].max(size[Z]),
            needs,
            pending: Pending::new(boxes),
            walls: vec![Wall::default(); count],
            wall_of: vec![0; count],
            queue: BinaryHeap::new(),
            awaited: vec![None; count],
            waiting: vec![Vec::new(); count],
            listed: Vec::new(),
        };
        match needs.has_door {
            true => walls(boxes).into_iter().for_each(|wall| dock.add(wall)),
            false => (0..count).for_each(|index| dock.add(Wall::single(boxes, index))),
        }
        dock
    }

    /// The boxes in order, or else a ring in which each must go in before the next.
    pub fn load(mut self) -> Result<Vec<usize>, Vec<usize>> {
        while let Some(Reverse(wall)) = self.queue.pop() {
            if !self.pending.has(wall) {
                continue;
            }
            self.awaited[wall] = self.pending.last_before(&self.walls[wall].outline, self.needs);
            let Some(awaited) = self.awaited[wall] else {
                self.take_step(wall);
                continue;
            };
            self.waiting[awaited].push(wall);
            if let Some(ring) = self.ring_through(wall) {
                if ring.iter().all(|&wall| self.walls[wall].boxes.len() == 1) {
                    return Err(ring);
                }
                ring.into_iter().for_each(|wall| self.take_apart(wall));
            }
        }
        Ok(self.listed)
    }

    fn add(&mut self, wall: Wall) {
        let first = wall.boxes[0];
        wall.boxes.iter().for_each(|&index| self.wall_of[index] = first);
        (self.walls[first], self.awaited[first]) = (wall, None);
        self.queue.push(Reverse(first));
    }

    /// Its boxes may have an order where the whole wall has none.
    fn take_apart(&mut self, wall: usize) {
        for index in std::mem::take(&mut self.walls[wall].boxes) {
            self.add(Wall::single(self.boxes, index));
        }
    }

    fn ring_through(&self, wall: usize) -> Option<Vec<usize>> {
        let mut ring = Vec::new();
        while ring.last() != Some(&wall) {
            let awaited = self.awaited[*ring.last().unwrap_or(&wall)];
            ring.push(self.wall_of[awaited.filter(|&index| self.pending.has(index))?]);
        }
        ring.reverse();
        Some(ring)
    }

    /// Loads a wall, and the equal ones behind it for as long as that is in nobody's way.
    fn take_step(&mut self, first: usize) {
        let mut next = Some(first);
        while let Some(wall) = next {
            for index in std::mem::take(&mut self.walls[wall].boxes) {
                self.pending.remove(index);
                self.listed.push(index);
                self.queue.extend(self.waiting[index].drain(..).map(Reverse));
            }
            next = self.walls[wall].next.filter(|&next| self.may_go_early(next));
        }
    }

    fn may_go_early(&self, wall: usize) -> bool {
        let (outline, easy) = (self.walls[wall].outline, self.bay / EASY_REACH);
        let reach = Some(self.needs.reach.map_or(easy, |reach| reach.min(easy)));
        let from_side_to_side = Cuboid {
            low: with_side(outline.low, Y, Length::MIN),
            high: with_side(outline.high, Y, Length::MAX),
        };
        let only_the_bay =
            Needs { has_door: false, reach: Some(self.bay), depth: Some(Length::MIN) };
        self.pending.has(wall)
            && self.pending.last_before(&outline, Needs { reach, ..self.needs }).is_none()
            && self.pending.last_before(&from_side_to_side, only_the_bay).is_none()
    }
}
