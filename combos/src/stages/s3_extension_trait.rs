pub(super) trait PowerSet<'a, T: 'a> {
    /// A view of each subset, or `None` for more than 64 items.
    fn power_set(self) -> Option<impl Iterator<Item = View<'a, T>>>;
}

impl<'a, T> PowerSet<'a, T> for &'a [T] {
    fn power_set(self) -> Option<impl Iterator<Item = View<'a, T>>> {
        Some((0..=full_mask(self.len())?).map(|mask| View { items: self, mask }))
    }
}

/// A subset that borrows its items.
pub(super) struct View<'a, T> {
    items: &'a [T],
    mask: u64,
}

impl<'a, T> View<'a, T> {
    pub(super) fn items(self) -> impl Iterator<Item = &'a T> {
        let bits = (0..self.items.len()).filter(move |bit| self.mask & (1 << bit) != 0);
        bits.map(|bit| &self.items[bit])
    }
}

/// The count of 2^64 subsets fits no word, but the last mask does.
fn full_mask(len: usize) -> Option<u64> {
    (len <= 64).then(|| !u64::MAX.unbounded_shl(len as u32))
}
