//! The sizes of the CPU's data caches.

use std::fs;
use std::path::Path;

/// Bytes for one core.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Caches {
    pub(super) l1: usize,
    pub(super) l2: usize,
}

impl Caches {
    /// Small enough for nearly every 64-bit CPU.
    const DEFAULT: Self = Self {
        l1: 32 << 10,
        l2: 512 << 10,
    };

    /// What Linux reports in `folder`. Other systems have no such folder, and get the default.
    pub(super) fn read(folder: impl AsRef<Path>) -> Self {
        let size = |level| (0..4).find_map(|index| data_cache(folder.as_ref(), index, level));
        // A virtual machine may report anything, and an L2 may be shared.
        Self {
            l1: size("1").map_or(Self::DEFAULT.l1, |l1| l1.clamp(16 << 10, 128 << 10)),
            l2: size("2").map_or(Self::DEFAULT.l2, |l2| l2.clamp(256 << 10, 1 << 20)),
        }
    }
}

fn data_cache(folder: &Path, index: u8, level: &str) -> Option<usize> {
    let field = |name| fs::read_to_string(folder.join(format!("index{index}")).join(name)).ok();
    if field("level")?.trim() != level || field("type")?.trim() == "Instruction" {
        return None;
    }
    let kib: usize = field("size")?.trim().strip_suffix('K')?.parse().ok()?;
    kib.checked_mul(1024)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(caches: &[[&str; 3]]) -> Caches {
        let folder = tempfile::tempdir().unwrap();
        for (index, fields) in caches.iter().enumerate() {
            let cache = folder.path().join(format!("index{index}"));
            fs::create_dir(&cache).unwrap();
            for (name, value) in ["level", "type", "size"].iter().zip(fields) {
                fs::write(cache.join(name), format!("{value}\n")).unwrap();
            }
        }
        Caches::read(folder.path())
    }

    #[test]
    fn the_data_caches_are_read_and_the_instruction_cache_is_not() {
        let code = ["1", "Instruction", "64K"];
        let caches = read(&[code, ["1", "Data", "48K"], ["2", "Unified", "768K"]]);
        assert_eq!((caches.l1, caches.l2), (49_152, 786_432));
    }

    #[test]
    fn missing_or_garbled_sizes_give_the_default() {
        for caches in [read(&[]), read(&[["1", "Data", "lots"]])] {
            assert_eq!((caches.l1, caches.l2), (32_768, 524_288));
        }
    }

    #[test]
    fn absurd_sizes_are_clamped() {
        let tiny = read(&[["1", "Data", "0K"], ["2", "Unified", "0K"]]);
        assert_eq!((tiny.l1, tiny.l2), (16_384, 262_144));
        let huge = read(&[["1", "Data", "999999K"], ["2", "Unified", "999999K"]]);
        assert_eq!((huge.l1, huge.l2), (131_072, 1_048_576));
    }
}
