//! The characters that a recogniser's classes stand for.

use yaml_rust2::{Yaml, YamlLoader};

/// Class 0 is no character, and the class after the listed ones is a space.
pub struct Alphabet(Vec<char>);

impl Alphabet {
    /// From the `inference.yml` that comes with a model.
    pub fn of_settings(yaml: &str) -> Result<Self, String> {
        let settings =
            YamlLoader::load_from_str(yaml).map_err(|error| format!("rec/inference.yml is not YAML: {error}"))?;
        let list = settings.first().and_then(|root| root["PostProcess"]["character_dict"].as_vec());
        let character = |entry: &Yaml| match entry {
            Yaml::Integer(digit) => char::from_digit(*digit as u32, 10),
            other => other.as_str()?.chars().next(),
        };
        let list = list.ok_or("rec/inference.yml has no PostProcess.character_dict")?;
        Ok(Self(list.iter().map(|entry| character(entry).unwrap_or(' ')).collect()))
    }

    /// From a list with a character to a line, as some models carry inside.
    pub fn of_lines(lines: &str) -> Self {
        Self(lines.lines().map(|line| line.chars().next().unwrap_or(' ')).collect())
    }

    /// A list from another model would give wrong characters with full confidence.
    pub(crate) fn check(&self, classes: usize) -> Result<(), String> {
        if (1..=2).contains(&classes.wrapping_sub(self.0.len())) {
            return Ok(());
        }
        Err(format!(
            "rec/inference.yml lists {} characters, but rec/inference.onnx has {classes} classes",
            self.0.len()
        ))
    }

    pub(crate) fn character(&self, class: usize) -> char {
        self.0.get(class - 1).copied().unwrap_or(' ')
    }
}

#[cfg(test)]
mod tests {
    use super::Alphabet;

    #[test]
    fn every_way_to_write_a_character_keeps_its_class() {
        let yaml = "PostProcess:\n  character_dict:\n  - '!'\n  - ''''\n  - 7\n  - '8'\n  - \"\\u3000\"\n  - 票\n";
        let alphabet = Alphabet::of_settings(yaml).unwrap();
        assert_eq!((1..=7).map(|class| alphabet.character(class)).collect::<String>(), "!'78\u{3000}票 ");
        assert!(alphabet.check(8).is_ok() && alphabet.check(6).is_err() && alphabet.check(6906).is_err());
        assert!(Alphabet::of_settings("<!doctype html>").is_err());
    }
}
