//! The rules for α, and their spelling.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Error, Result};

/// How to spread weight over the nodes. Written `rho:2`, `directional`, `maxmin`, `leaves` or `ones`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(
    feature = "typescript",
    tsify(type = "`rho:${number}` | \"directional\" | \"maxmin\" | \"leaves\" | \"ones\"")
)]
#[non_exhaustive]
pub enum AlphaRule {
    /// The least sum of α to this power: equation (6).
    Rho(f64),
    /// The least sum of α², with no child lighter than its parent.
    Directional,
    /// The greatest least α, with no child lighter than its parent: equation (7).
    MaxMin,
    /// 1 on the leaves and 0 elsewhere, as in the flat SVM.
    Leaves,
    /// 1 everywhere, as in HSVM.
    Ones,
}

impl AlphaRule {
    pub(crate) fn check(self) -> Result<()> {
        match self {
            Self::Rho(power) if !(power > 1.0 && power <= 100.0) => {
                Err(Error::setting("ρ", "above 1 and at most 100", power))
            }
            _ => Ok(()),
        }
    }
}

impl fmt::Display for AlphaRule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rho(power) => formatter.pad(&format!("rho:{power}")),
            Self::Directional => formatter.pad("directional"),
            Self::MaxMin => formatter.pad("maxmin"),
            Self::Leaves => formatter.pad("leaves"),
            Self::Ones => formatter.pad("ones"),
        }
    }
}

impl FromStr for AlphaRule {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let rule = match text {
            "directional" => Self::Directional,
            "maxmin" => Self::MaxMin,
            "leaves" => Self::Leaves,
            "ones" => Self::Ones,
            _ => Self::Rho(
                text.strip_prefix("rho:")
                    .and_then(|power| power.parse().ok())
                    .ok_or_else(|| {
                        Error::setting(
                            "the α rule",
                            "rho:R (such as rho:2), directional, maxmin, leaves or ones",
                            format!("\"{text}\""),
                        )
                    })?,
            ),
        };
        rule.check().map(|()| rule)
    }
}

impl From<AlphaRule> for String {
    fn from(rule: AlphaRule) -> Self {
        rule.to_string()
    }
}

impl TryFrom<String> for AlphaRule {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}
