//! Mulan's XML file, which names the label attributes of an ARFF file and may nest them.

use quick_xml::events::Event;

use super::Draft;
use crate::common::text::tidy;
use crate::common::{Error, Result};

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut xml = quick_xml::Reader::from_str(text);
    xml.config_mut().expand_empty_elements = true;
    let mut open = Vec::<String>::new();
    loop {
        let event = xml.read_event();
        let fault = |cause: &dyn std::fmt::Display| {
            let before = text.bytes().take(xml.buffer_position() as usize);
            Error::new(format!(
                "this is not a valid list of labels in XML: {cause}"
            ))
            .at(1 + before.filter(|&byte| byte == b'\n').count())
        };
        match event.map_err(|error| fault(&error))? {
            Event::Start(element) if element.local_name().as_ref() == "label" => {
                let name = element
                    .try_get_attribute("name")
                    .map_err(|error| fault(&error))?;
                let name = name.ok_or_else(|| fault(&"a label has no name"))?;
                let name =
                    quick_xml::escape::unescape(&name.value).map_err(|error| fault(&error))?;
                let name = tidy(name.trim()).into_owned();
                match open.last() {
                    Some(parent) => draft.link(parent, &name)?,
                    None => draft.node(&name)?,
                };
                open.push(name);
            }
            Event::End(element) if element.local_name().as_ref() == "label" => _ = open.pop(),
            Event::Eof if draft.is_empty() || !text.contains("labels>") || !open.is_empty() => {
                return Err(fault(&"it is empty or cut short"));
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
