//! Reed–Solomon decoding with erasures, which no maintained crate offers. Polynomials have their lowest term first.

/// The powers of 2 in QR's field of 256 elements, and their logarithms.
static TABLES: ([u8; 255], [u8; 256]) = {
    let (mut powers, mut logarithms, mut value, mut at) = ([0; 255], [0; 256], 1_u16, 0);
    while at < 255 {
        (powers[at], logarithms[value as usize]) = (value as u8, at as u8);
        value = (value << 1) ^ ((value >> 7) * 0x11d);
        at += 1;
    }
    (powers, logarithms)
};

fn power(exponent: usize) -> u8 {
    TABLES.0[exponent % 255]
}

fn logarithm(value: u8) -> usize {
    TABLES.1[usize::from(value)].into()
}

fn times(a: u8, b: u8) -> u8 {
    if a == 0 || b == 0 { 0 } else { power(logarithm(a) + logarithm(b)) }
}

fn inverse(value: u8) -> u8 {
    power(255 - logarithm(value))
}

fn evaluate(polynomial: &[u8], x: u8) -> u8 {
    polynomial.iter().rev().fold(0, |sum, &term| times(sum, x) ^ term)
}

/// The term of this degree in the product.
fn product_term(a: &[u8], b: &[u8], degree: usize) -> u8 {
    a.iter().zip(b[..=degree].iter().rev()).fold(0, |sum, (&a, &b)| sum ^ times(a, b))
}

/// `sum + factor * x * other`, at the length of `sum`.
fn add_shifted(sum: &[u8], factor: u8, other: &[u8]) -> Vec<u8> {
    sum.iter().zip([0].iter().chain(other)).map(|(term, &other)| term ^ times(factor, other)).collect()
}

fn syndromes(block: &[u8], checks: usize) -> Vec<u8> {
    (0..checks).map(|at| block.iter().fold(0, |sum, &byte| times(sum, power(at)) ^ byte)).collect()
}

/// The nearest valid block, if twice the errors plus the `erased` places are no more than its `checks`.
pub(crate) fn correct(block: &[u8], checks: usize, erased: &[u8]) -> Option<Vec<u8>> {
    let found = syndromes(block, checks);
    let place = |at: usize| power(block.len() - 1 - at);
    let mut locator = vec![0; checks + 1];
    locator[0] = 1;
    erased.iter().for_each(|&at| locator = add_shifted(&locator, place(at.into()), &locator));

    // Berlekamp and Massey, from the erasures on.
    let (mut previous, mut degree) = (locator.clone(), erased.len());
    for step in erased.len()..checks {
        let miss = product_term(&locator, &found, step);
        let next = add_shifted(&locator, miss, &previous);
        if miss != 0 && 2 * degree <= step + erased.len() {
            degree = step + 1 + erased.len() - degree;
            previous = locator.iter().map(|&term| times(term, inverse(miss))).collect();
        } else {
            previous.insert(0, 0);
        }
        locator = next;
    }

    // Forney's formula gives the error at each root of the locator.
    let evaluator: Vec<_> = (0..checks).map(|degree| product_term(&locator, &found, degree)).collect();
    let slope: Vec<_> =
        locator[1..].iter().zip(0..).map(|(&term, degree)| if degree % 2 == 0 { term } else { 0 }).collect();
    let corrected = |(at, &byte): (usize, &u8)| {
        let root = inverse(place(at));
        let error = || times(place(at), times(evaluate(&evaluator, root), inverse(evaluate(&slope, root))));
        if evaluate(&locator, root) == 0 { byte ^ error() } else { byte }
    };
    let block: Vec<_> = block.iter().enumerate().map(corrected).collect();
    syndromes(&block, checks).iter().all(|&syndrome| syndrome == 0).then_some(block)
}

#[cfg(test)]
mod tests {
    /// The example of ISO/IEC 18004, annex I: 16 codewords of data and 10 checks.
    const BLOCK: [u8; 26] = [
        16, 32, 12, 86, 97, 128, 236, 17, 236, 17, 236, 17, 236, 17, 236, 17, 165, 36, 212, 193, 237, 54, 199, 135, 44,
        85,
    ];

    #[test]
    fn any_mix_of_errors_and_erasures_within_the_bound_is_corrected() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let (mut block, mut places, errors) = (BLOCK, Vec::from_iter(0..26), rng.usize(..=5));
            rng.shuffle(&mut places);
            let (wrong, rest) = places.split_at(errors);
            let erased = &rest[..rng.usize(..=10 - 2 * errors)];
            wrong.iter().chain(erased).for_each(|&at| block[usize::from(at)] = rng.u8(..));
            assert_eq!(super::correct(&block, 10, erased).unwrap(), BLOCK);
        }
    }
}
