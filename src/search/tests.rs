use crate::model::*;
use crate::testing::*;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn planted_bins_take_at_most_twice_as_many(planted in planted(1..=3)) {
        let options = crate::Options { effort: Some(5_000), ..options(Problem::Bins, "search") };
        let solution = crate::solve(&planted.instance(Turns::ANY), &options).unwrap();
        prop_assert!(solution.objective() <= 2.0 * planted.bins as f64);
    }
}
