//! Tries again and again to get all of some boxes into one hold.

use super::loader::Loader;
use super::prices::{blurred, floor_first, priced};
use crate::model::Z;
use crate::search::kernel::{Cargo, Hold, Load, Sides, Tools, Want};
use crate::search::tuning::prices::{LARGE_FIRST, LEFT_OVER_GAIN};

pub struct Squeeze {
    pub wants: Vec<Want>,
    pub gain: f32,
}

impl Squeeze {
    /// For holds of about this size, and whatever the boxes weigh.
    pub fn new(cargo: &Cargo, wants: Vec<Want>, size: Sides) -> Self {
        let mut wants = priced(cargo, wants, Hold::open(size, Z));
        let largest = wants.iter().map(|want| want.value).fold(0.0, f32::max);
        for want in &mut wants {
            want.value = libm::powf(want.value / largest, LARGE_FIRST).max(1e-12);
            want.appeal = want.value;
        }
        Self { wants, gain: LEFT_OVER_GAIN }
    }

    pub fn fits(&self, cargo: &Cargo, hold: Hold) -> bool {
        self.wants.iter().all(|want| hold.takes(cargo.lot(want.lot)))
    }

    /// What is left over goes in sooner the next time.
    pub fn all_into(
        &mut self,
        loader: Loader,
        hold: Hold,
        width: f32,
        tools: &mut Tools,
    ) -> Option<Load> {
        let mut left = blurred(&self.wants, tools);
        floor_first(loader.cargo, &mut left);
        let load = loader.load(hold, &left, width, tools);
        load.take_from(&mut left, 1);
        for over in &left {
            let index = self.wants.partition_point(|want| want.lot < over.lot);
            self.wants[index].value *= 1.0 + self.gain;
        }
        let greatest = self.wants.iter().map(|want| want.value).fold(f32::MIN_POSITIVE, f32::max);
        for want in &mut self.wants {
            want.value = (want.value / greatest).max(1e-12);
            want.appeal = want.value;
        }
        left.is_empty().then_some(load)
    }
}
