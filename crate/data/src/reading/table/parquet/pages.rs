//! A column's pages. The library unpacks Zstandard only through C, which a browser lacks, so such
//! pages are asked for as they are stored, and unpacked here.

use std::io::Read;
use std::sync::Arc;

use bytes::Bytes;
use parquet::basic::Compression;
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::serialized_reader::SerializedPageReader;
use ruzstd::decoding::StreamingDecoder;

pub(super) fn open(
    file: &Arc<Bytes>,
    chunk: &ColumnChunkMetaData,
    rows: usize,
) -> Result<Box<dyn PageReader>> {
    let pages = |chunk| SerializedPageReader::new(Arc::clone(file), chunk, rows, None);
    match chunk.compression() {
        Compression::ZSTD(_) => {
            let stored = chunk
                .clone()
                .into_builder()
                .set_compression(Compression::UNCOMPRESSED)
                .build()?;
            Ok(Box::new(Zstandard {
                pages: pages(&stored)?,
                most_bytes: chunk.uncompressed_size().unsigned_abs(),
            }))
        }
        Compression::BROTLI(_) | Compression::LZO => Err(ParquetError::General(
            "it is packed with Brotli or LZO; save it with Snappy, Zstandard or gzip".into(),
        )),
        _ => Ok(Box::new(pages(chunk)?)),
    }
}

struct Zstandard {
    pages: SerializedPageReader<Bytes>,
    most_bytes: u64,
}

impl PageReader for Zstandard {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        let Some(mut page) = self.pages.get_next_page()? else {
            return Ok(None);
        };
        let (bytes, plain) = match &mut page {
            Page::DataPageV2 {
                is_compressed: false,
                ..
            } => return Ok(Some(page)),
            Page::DataPageV2 {
                buf,
                def_levels_byte_len,
                rep_levels_byte_len,
                ..
            } => (
                buf,
                def_levels_byte_len.saturating_add(*rep_levels_byte_len) as usize,
            ),
            Page::DataPage { buf, .. } | Page::DictionaryPage { buf, .. } => (buf, 0),
        };
        let (levels, mut packed) = bytes.split_at(plain.min(bytes.len()));
        let mut unpacked = levels.to_vec();
        while !packed.is_empty() {
            let frame = StreamingDecoder::new(&mut packed)
                .map_err(|error| ParquetError::General(error.to_string()))?;
            frame
                .take(self.most_bytes.saturating_sub(unpacked.len() as u64))
                .read_to_end(&mut unpacked)?;
        }
        *bytes = unpacked.into();
        Ok(Some(page))
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        self.pages.peek_next_page()
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.pages.skip_next_page()
    }

    fn at_record_boundary(&mut self) -> Result<bool> {
        self.pages.at_record_boundary()
    }
}

impl Iterator for Zstandard {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.get_next_page().transpose()
    }
}
