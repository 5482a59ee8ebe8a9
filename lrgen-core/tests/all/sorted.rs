//! The collections that are quick to compile, against the standard library's.

use std::collections::BTreeMap;

use fastrand::Rng;
use lrgen_core::sorted::{SortedMap, sort, sort_by_key};

/// Up to several runs' worth of keys, many of them repeated, each with its index.
fn samples() -> impl Iterator<Item = Vec<(u32, usize)>> {
    let mut rng = Rng::with_seed(0);
    let random =
        move |length: u32| (0..length as usize).map(|at| (rng.u32(..length), at)).collect();
    let falling = (0..2000).rev().zip(0..).collect();
    (0..40).chain([600, 3000]).map(random).chain([falling])
}

#[test]
fn a_map_behaves_as_a_b_tree() {
    for pairs in samples() {
        let (mut map, mut model) = (SortedMap::new(), BTreeMap::new());
        for (key, value) in pairs {
            if value % 2 == 0 {
                assert_eq!(map.insert(key, value), model.insert(key, value));
            } else {
                assert_eq!(map.entry(key).or_insert(value), model.entry(key).or_insert(value));
            }
            assert_eq!(map.get(&(key / 2)), model.get(&(key / 2)));
        }
        let expected = Vec::from_iter(model);
        assert!(map.iter().eq(&expected));
        assert_eq!(map.into_pairs(), expected);
    }
}

#[test]
fn sorting_is_stable() {
    for mut pairs in samples() {
        let (mut whole, mut by_key) = (pairs.clone(), pairs.clone());
        sort(&mut whole);
        sort_by_key(&mut by_key, |pair| pair.0);
        pairs.sort();
        assert_eq!([&whole, &by_key], [&pairs; 2]);
    }
}
