//! Currencies and units, before or after a number.

/// Each currency's code, and the signs and words that stand for it most often.
const CURRENCIES: [(&str, &[&str]); 5] = [
    ("usd", &["$", "us$", "dollar"]),
    ("eur", &["€", "euro"]),
    ("gbp", &["£"]),
    ("jpy", &["¥", "￥", "円", "yen"]),
    ("inr", &["₹", "rs", "rupee"]),
];
const CURRENCY_WORDS: &str = "bgn bhd bob crc dop dzd etb gel ghs gtq hrk iqd irr isk jod kwd kzt lkr mad npr omr pen qar rsd tnd tzs ugx uyu xaf xof \
                              aed ars aud bdt brl cad chf clp cny cop czk dkk egp fr ft hkd huf idr ils kč kes kr krw lei mxn myr ngn nok nzd \
                              php pkr pln rm rmb ron rp rub sar sek sgd thb tl try twd uah vnd zar zł руб грн 元 원";
const MEASURES: &str = "% ‰ ° °c °f µg μg mg g kg t lb oz nm µm μm mm cm m km in mi ml cl dl l gal ms sec min h hr hz khz mhz ghz \
                        kb mb gb tb kw kwh mah mv cc hp px pt kcal cal mph km/h m² m2 m³ sqft bpm rpm psi ppm db";

pub(crate) const PERCENT: &str = "%";

pub(crate) fn is_currency_sign(letter: char) -> bool {
    matches!(letter, '$' | '¢'..='¥' | '֏' | '؋' | '৳' | '฿' | '៛' | '\u{20a0}'..='\u{20c0}' | '﷼' | '＄' | '￥' | '￦')
}

/// One spelling for the ways of writing a unit: "$" and "USD", or "lb" and "lbs.".
pub(crate) fn canonical(unit: &str) -> String {
    let unit = unit
        .trim_end_matches('.')
        .to_lowercase()
        .replace('％', PERCENT);
    let singular = unit
        .strip_suffix('s')
        .filter(|stem| stem.len() > 1 && !stem.ends_with('/') && !is_currency(&unit));
    let unit = singular.unwrap_or(&unit);
    let currency = CURRENCIES.iter().find(|(_, signs)| signs.contains(&unit));
    currency.map_or(unit, |(code, _)| code).into()
}

/// Takes a canonical unit.
pub(crate) fn is_currency(unit: &str) -> bool {
    unit.contains(is_currency_sign)
        || CURRENCIES
            .iter()
            .any(|(code, signs)| *code == unit || signs.contains(&unit))
        || CURRENCY_WORDS.split(' ').any(|word| word == unit)
}

/// Whether a canonical unit is so common that it needs no other evidence.
pub(crate) fn is_known(unit: &str) -> bool {
    is_currency(unit) || MEASURES.split(' ').any(|word| word == unit)
}
