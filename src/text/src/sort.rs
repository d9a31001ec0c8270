//! One sort for all text, since each use of the standard one adds kilobytes to the download.

/// Sorts by a number, keeping the order of equals.
pub fn sort_by<T>(items: &mut [T], key: impl Fn(&T) -> f32) {
    let order = order_of(items.len(), &|at| key(&items[at]));
    arrange(order, &mut |one, other| items.swap(one, other));
}

#[inline(never)]
fn order_of(count: usize, key: &dyn Fn(usize) -> f32) -> Vec<usize> {
    ranking((0..count).map(key).collect())
}

/// Brings the item at `order[at]` to `at`, one cycle of places after another.
#[inline(never)]
fn arrange(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut at = start;
        loop {
            let from = std::mem::replace(&mut order[at], at);
            if from == start {
                break;
            }
            swap(at, from);
            at = from;
        }
    }
}

/// The indices of `keys`, from the least key to the greatest.
#[inline(never)]
pub(crate) fn ranking(keys: Vec<f32>) -> Vec<usize> {
    let ordered_bits = |key: f32| if key < 0.0 { !key.to_bits() } else { key.to_bits() | 1 << 31 };
    let mut packed: Vec<u64> =
        keys.into_iter().zip(0..).map(|(key, at)| u64::from(ordered_bits(key)) << 32 | at).collect();
    packed.sort_unstable();
    packed.into_iter().map(|entry| entry as u32 as usize).collect()
}

/// The middle value, or the lower of the middle two. There must be one.
pub(crate) fn median(values: Vec<f32>) -> f32 {
    values[ranking(values.clone())[(values.len() - 1) / 2]]
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_sorts_as_the_standard_stable_sort_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 0..60 {
            let mut ours = Vec::from_iter((0..count).map(|at| (random.i8(-9..9), at)));
            let mut standard = ours.clone();
            super::sort_by(&mut ours, |item| item.0.into());
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
