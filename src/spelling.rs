//! Words from a fixed list, and what was meant by one that is not on it.

/// The most characters of the user's text that a message repeats.
const LONGEST_QUOTE: usize = 60;

/// The user's text in quotes, shortened, and with control characters escaped.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{:?}", format!("{}…", &text[..end])),
        None => format!("{text:?}"),
    }
}

/// The known word that `word` is a slip of the pen for.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > LONGEST_QUOTE {
        return None;
    }
    let word = word.trim().to_ascii_lowercase();
    let slips = |known: &str| strsim::osa_distance(&word, &known.to_ascii_lowercase());
    let allowed = |known: &str| match known.len() {
        0..=2 => 0,
        3..=6 => 1,
        _ => 2,
    };
    known
        .into_iter()
        .filter(|known| slips(known) <= allowed(known))
        .min_by_key(|known| slips(known))
}

/// What follows the news that `word` is unknown: a suggestion if there is one, and the choices.
pub fn advice(word: &str, known: &[&str]) -> String {
    let choices = known.join(", ");
    let begun = || known.iter().copied().find(|known| word.len() > 2 && known.starts_with(word));
    match nearest(word, known.iter().copied()).or_else(begun) {
        Some(meant) => format!("did you mean \"{meant}\"? The choices are {choices}"),
        None => format!("the choices are {choices}"),
    }
}

/// The value that `word` names, in any case.
pub fn choose<T: Copy>(kind: &str, word: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let chosen = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word.trim()));
    chosen.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        format!("there is no {kind} {}; {}", quoted(word), advice(word, &names))
    })
}
