//! The boxes that pay a toll, and quick guesses at bins that collect much.

use super::company::{Company, MOST_MEMBERS};
use crate::model::*;
use crate::search::kernel::{Cargo, Sides, Tools};
use crate::search::tuning::tolls::{BULK_POWERS, CHOOSINESS};

/// The volume of a bin. That of a box is rounded down to these steps.
pub const WHOLE_BIN: i32 = 1 << 20;

/// The lot of each box in a bin.
pub type Contents = Vec<u32>;

/// The boxes of a lot, in one turn.
#[derive(Clone, Copy)]
pub struct Payer {
    pub lot: u32,
    pub size: Sides,
    pub bulk: i32,
    pub toll: i32,
}

/// `tolls` has those of the first lots.
pub fn payers(cargo: &Cargo, tolls: &[i32]) -> Vec<Payer> {
    let in_each_turn = |(lot, &toll): (u32, &i32)| {
        let bulk = cargo.lot(lot).kind.volume() * i128::from(WHOLE_BIN) / volume(cargo.room.size());
        cargo.shapes(lot).iter().map(move |&size| Payer { lot, size, bulk: bulk as i32, toll })
    };
    (0..).zip(tolls).filter(|&(_, &toll)| toll > 0).flat_map(in_each_turn).collect()
}

/// One greedy bin for each lot that pays, with what it collects.
pub fn guesses(cargo: &Cargo, payers: &[Payer], tools: &mut Tools) -> Vec<(i32, Contents)> {
    let (least, most) = BULK_POWERS;
    let power = least + (most - least) * tools.dice.share();
    let mut ranked = payers.to_vec();
    ranked.order_by_key(|each| {
        !(each.toll as f32 / libm::powf(each.bulk as f32 + 1.0, power)).to_bits()
    });
    let guess = |turns: &[Payer]| {
        let first = tools.dice.pick(turns);
        (!tools.must_stop()).then(|| greedy(cargo, first, ranked.clone(), tools))
    };
    payers.chunk_by(|a, b| a.lot == b.lot).map_while(guess).collect()
}

/// Adds boxes from near the head of the list. At each step, it also tries the dearest as the last.
fn greedy(
    cargo: &Cargo,
    first: Payer,
    mut others: Vec<Payer>,
    tools: &mut Tools,
) -> (i32, Contents) {
    let (mut company, mut contents, mut work) = (Company::new(cargo.room), Contents::new(), 100);
    let (mut collected, mut spare, mut best) = (0, WHOLE_BIN, (first.toll, vec![first.lot]));
    let joined = |company: Company, payer: &Payer, work: &mut usize| {
        company.with(payer.size, work).filter(|larger| larger.may_fit(work))
    };
    let mut next = joined(company, &first, &mut work).map(|larger| (larger, first));
    while let Some((larger, payer)) = next.take().filter(|(larger, _)| larger.count < MOST_MEMBERS)
    {
        (company, collected, spare) = (larger, collected + payer.toll, spare - payer.bulk);
        contents.push(payer.lot);
        let copies = contents.iter().filter(|&&lot| lot == payer.lot).count() as u32;
        let is_left =
            |other: &Payer| other.lot != payer.lot || copies < cargo.counts[payer.lot as usize];
        work += 3 * others.len();
        others.retain(|other| {
            other.bulk <= spare
                && is_left(other)
                && company.rows_for(other.size, &mut work).is_some()
        });
        if let Some(last) = others.iter().max_by_key(|other| other.toll)
            && collected + last.toll > best.0
            && joined(company, last, &mut work).is_some()
        {
            best = (collected + last.toll, [&contents[..], &[last.lot]].concat());
        }
        while next.is_none() && !others.is_empty() {
            let chance = tools.dice.share();
            let index = (chance * chance * chance * others.len() as f32 / CHOOSINESS) as usize;
            next = joined(company, &others[index], &mut work).map(|larger| (larger, others[index]));
            if next.is_none() {
                others.remove(index);
            }
        }
    }
    tools.spend(work);
    best
}
