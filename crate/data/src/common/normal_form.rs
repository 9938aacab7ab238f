//! Unicode's normal forms. In a browser they come from its own tables, which keeps ours out of
//! the page's first load; both give the same result.

#[cfg(all(target_arch = "wasm32", feature = "typescript"))]
mod forms {
    use js_sys::JsString;

    pub fn nfc(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn nfkc(text: &str) -> String {
        JsString::from(text).normalize("NFKC").into()
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "typescript")))]
mod forms {
    use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

    pub fn nfc(text: &str) -> String {
        match is_nfc_quick(text.chars()) {
            IsNormalized::Yes => text.into(),
            _ => text.nfc().collect(),
        }
    }

    pub fn nfkc(text: &str) -> String {
        text.nfkc().collect()
    }
}

pub(crate) use forms::{nfc, nfkc};
