//! Turns the slices that a page lacks into few requests, in a good order.

/// What the glyphs of an invoice may cost.
const BUDGET_BYTES: usize = 196_000;
/// About what the headers of a request and its answer weigh.
const HEADER_BYTES: usize = 512;
/// What a slow line carries in the time that one more request takes.
const WORTH_A_REQUEST: usize = 6000;
/// Past this, neighbours are joined whatever lies between them.
const MOST_REQUESTS: usize = 64;
/// A request of this size keeps a slow line busy for a good part of a round trip.
const LARGE_BYTES: usize = 20_000;
/// A browser has this many requests to a host on their way over HTTP/1.1.
const CONNECTIONS: usize = 6;

/// Bytes of one pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) pack: usize,
    pub(super) pack_size: usize,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Span {
    pub(super) fn size(&self) -> usize {
        self.end - self.start
    }

    pub(super) fn covers(&self, other: &Self) -> bool {
        self.pack == other.pack && self.start <= other.start && other.end <= self.end
    }
}

/// The requests that bring `slices`, of which those of a pack come together and in order. `other_bytes` come in the
/// same round.
pub(super) fn join(slices: &[Span], other_bytes: usize) -> Vec<Span> {
    let mut spans = close_gaps(slices, HEADER_BYTES);
    let mut total = other_bytes + spans.iter().map(Span::size).sum::<usize>();
    // Once the budget is lost either way, as on a page of prose, only the time matters.
    let budget = if total > BUDGET_BYTES * 3 / 2 { usize::MAX } else { BUDGET_BYTES };
    let mut at = 0;
    while let Some(&first) = spans.get(at) {
        let count = spans[at..].iter().take_while(|span| span.pack == first.pack).count();
        let rest = first.pack_size - spans[at..at + count].iter().map(Span::size).sum::<usize>();
        // A whole file is also what every browser caches.
        if rest <= (count - 1) * WORTH_A_REQUEST && total + rest <= budget {
            spans[at..at + count].fill(Span { start: 0, end: first.pack_size, ..first });
            total += rest;
        }
        at += count;
    }
    let mut gap = HEADER_BYTES;
    loop {
        spans = close_gaps(&spans, gap);
        if spans.len() <= MOST_REQUESTS || spans.iter().all(|span| span.pack_size < gap) {
            return spans;
        }
        gap += gap / 4;
    }
}

fn close_gaps(spans: &[Span], widest: usize) -> Vec<Span> {
    let mut closed: Vec<Span> = Vec::new();
    for span in spans {
        match closed.last_mut() {
            Some(last) if last.pack == span.pack && span.start <= last.end + widest => last.end = span.end,
            _ => closed.push(*span),
        }
    }
    closed
}

/// Spreads the large requests among the small, so that the line is busy while the small ones wait out their round
/// trips. The first large one is the last of the first wave, where it holds none of them up.
pub(super) fn interleave(spans: &[Span]) -> Vec<Span> {
    let mut small = spans.iter().filter(|span| span.size() < LARGE_BYTES);
    let mut order: Vec<Span> = small.by_ref().take(CONNECTIONS - 1).copied().collect();
    for large in spans.iter().filter(|span| span.size() >= LARGE_BYTES) {
        order.push(*large);
        order.extend(small.by_ref().take(CONNECTIONS / 2));
    }
    order.extend(small);
    order
}

#[cfg(test)]
mod tests {
    use super::{BUDGET_BYTES, MOST_REQUESTS, Span, interleave, join};

    #[test]
    fn every_slice_comes_once_in_few_requests() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..300 {
            let (size, count, share) = (random.usize(64..4000), random.usize(1..700), random.f32().powi(4));
            let slice = |n| Span {
                pack: n / count,
                pack_size: size * count,
                start: n % count * size,
                end: (n % count + 1) * size,
            };
            let slices: Vec<_> = (0..3 * count).filter(|_| random.f32() < share).map(slice).collect();
            let spans = interleave(&join(&slices, 0));
            assert!(spans.len() <= MOST_REQUESTS);
            assert!(slices.iter().all(|slice| spans.iter().filter(|span| span.covers(slice)).count() == 1));
        }
    }

    #[test]
    fn a_pack_that_is_wanted_all_over_comes_whole_if_the_budget_allows() {
        let slice = |n: usize| Span { pack: 0, pack_size: 80_000, start: n * 4000, end: n * 4000 + 1000 };
        let slices: Vec<_> = (0..20).map(slice).collect();
        assert_eq!(join(&slices, 0), [Span { end: 80_000, ..slices[0] }]);
        assert_eq!(join(&slices, BUDGET_BYTES - 30_000), slices);
        assert_eq!(join(&slices[..3], 0), slices[..3]);
    }

    #[test]
    fn the_large_requests_are_kept_apart() {
        let order = |names: &str| -> String {
            let size = |name: u8| if name.is_ascii_uppercase() { 30_000 } else { 1000 };
            let span = |name: u8| Span { pack: name.into(), pack_size: size(name), start: 0, end: size(name) };
            let spans: Vec<_> = names.bytes().map(span).collect();
            interleave(&spans).iter().map(|span| char::from(span.pack as u8)).collect()
        };
        assert_eq!(order("ABabcdefghijkl"), "abcdeAfghBijkl");
        assert_eq!(order("ABCab"), "abABC");
        assert_eq!(order("abcdefg"), "abcdefg");
    }
}
