//! An ordered map that only grows.

use std::borrow::Borrow;

use super::order::{Order, arrange};

/// A map whose methods are those of `BTreeMap`. It iterates in the order of its keys.
#[derive(Clone, Debug)]
pub struct SortedMap<K, V> {
    /// In order of arrival.
    pairs: Vec<(K, V)>,
    order: Order,
}

/// A key that may be in a [`SortedMap`] or not.
#[derive(Debug)]
pub struct Entry<'a, K, V>(&'a mut SortedMap<K, V>, K);

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self { pairs: Vec::new(), order: Order::default() }
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    /// An empty map.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of keys.
    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    /// The value of `key`.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        let pairs = self.pairs.as_slice();
        let Ok(at) = self.order.find(&|at| pairs[at].0.borrow().cmp(key)) else { return None };
        Some(&pairs[at].1)
    }

    /// Whether `key` has a value.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.get(key).is_some()
    }

    /// Gives `key` a value, and returns the one that it had.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.claim(&key) {
            Some(at) => return Some(std::mem::replace(&mut self.pairs[at].1, value)),
            None => self.pairs.push((key, value)),
        }
        None
    }

    /// The way to a value that is made if it is missing.
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        Entry(self, key)
    }

    /// The keys and their values.
    pub fn iter(&self) -> impl Iterator<Item = &(K, V)> + Clone {
        self.order.positions().into_iter().map(|at| &self.pairs[at])
    }

    /// The keys.
    pub fn keys(&self) -> impl Iterator<Item = &K> {
        self.iter().map(|(key, _)| key)
    }

    /// The keys and their values, to keep.
    pub fn into_pairs(mut self) -> Vec<(K, V)> {
        arrange(self.order.positions(), &mut |a, b| self.pairs.swap(a, b));
        self.pairs
    }

    /// The position of `key`. If it has none, the caller must push it.
    fn claim(&mut self, key: &K) -> Option<usize> {
        let pairs = self.pairs.as_slice();
        match self.order.find(&|at| pairs[at].0.cmp(key)) {
            Ok(at) => return Some(at),
            Err(gap) => self.order.insert(gap, pairs.len()),
        }
        None
    }
}

impl<'a, K: Ord, V> Entry<'a, K, V> {
    /// The key's value, which is `value()` if it had none.
    pub fn or_insert_with(self, value: impl FnOnce() -> V) -> &'a mut V {
        let Self(map, key) = self;
        let at = match map.claim(&key) {
            Some(at) => at,
            None => {
                map.pairs.push((key, value()));
                map.pairs.len() - 1
            }
        };
        &mut map.pairs[at].1
    }

    /// The key's value, which is `value` if it had none.
    pub fn or_insert(self, value: V) -> &'a mut V {
        self.or_insert_with(|| value)
    }

    /// The key's value, which is the default if it had none.
    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for SortedMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut map = Self::new();
        for (key, value) in pairs {
            map.insert(key, value);
        }
        map
    }
}
