//! Fails `your_tests_catch_every_bug`.

pub fn suite(choose: impl Fn(u32, u32) -> Vec<u64>) {
    let counts = [(2, 3), (0, 3), (0, 0), (3, 3), (4, 3), (1, 64)].map(|(k, n)| choose(k, n).len());
    assert_eq!(counts, [3, 1, 1, 1, 0, 64]);
}
